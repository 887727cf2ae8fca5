import type { SchemaIssue } from "../base/standard-schema.js";
import type { Issue } from "../errors/validation-error.js";

/** What libraries add to the standard's issue. All of it is optional, and read with care. */
interface VendorIssue extends SchemaIssue {
  /** zod and ArkType. */
  readonly code?: unknown;
  /** valibot's name for the code. */
  readonly type?: unknown;
  /** The issues of each branch of a zod union, with paths relative to the union. */
  readonly errors?: unknown;
  /** The same in zod 3, with paths from the root. */
  readonly unionErrors?: readonly { readonly issues: readonly VendorIssue[] }[];
  /** The keys that a strict zod object did not expect. */
  readonly keys?: unknown;
}

/**
 * Keeps only the path, message and code of each issue. Libraries also attach the input, which may
 * be a secret, and bounds, which may be BigInts.
 */
export function toIssues(issues: readonly VendorIssue[], base: Issue["path"] = []): Issue[] {
  // ArkType's list is a subclass of Array, whose flatMap would build another of itself.
  return [...issues].flatMap((issue) => {
    const path = [...base, ...Array.from(issue.path ?? [], toKey)];
    if (issue.code === "invalid_union") {
      const closest = closestBranch(branchesOf(issue, path.length));
      if (closest !== undefined) return toIssues(closest, path);
    }
    if (issue.code === "unrecognized_keys" && Array.isArray(issue.keys)) {
      return (issue.keys as string[]).map((key) => ({
        path: [...path, key],
        // zod's own message lists every key, which would make the whole list quadratic in size.
        message: (issue.keys as string[]).length === 1 ? issue.message : "Unrecognized key",
        code: "unrecognized_keys",
      }));
    }
    const code = issue.code ?? issue.type;
    return { path, message: issue.message, ...(typeof code === "string" && { code }) };
  });
}

function toKey(segment: NonNullable<SchemaIssue["path"]>[number]): string | number {
  const key = typeof segment === "object" ? segment.key : segment;
  return typeof key === "number" ? key : String(key);
}

/** The issues of each branch of a union at this depth, with paths relative to it. */
function branchesOf({ errors, unionErrors = [] }: VendorIssue, depth: number): VendorIssue[][] {
  if (Array.isArray(errors)) return errors as VendorIssue[][];
  return unionErrors.map(({ issues }) =>
    issues.map((issue) => ({ ...issue, path: issue.path?.slice(depth) })),
  );
}

/** A wrong literal or enum member, as zod 4 and zod 3 name it. */
const isWrongValue = ({ code }: VendorIssue) =>
  code === "invalid_value" || code === "invalid_literal" || code === "invalid_enum_value";

/**
 * The branch of a union that the input was meant for. Branches of another type altogether are out;
 * of the rest, the fewest wrong tags (literals, enums) win, then the fewest issues.
 */
function closestBranch(branches: VendorIssue[][]): VendorIssue[] | undefined {
  const wrongTags = (branch: VendorIssue[]) =>
    branch.filter((issue) => isWrongValue(issue) && issue.path?.length === 1).length;
  const isOtherType = (issue: VendorIssue) =>
    !issue.path?.length && (issue.code === "invalid_type" || isWrongValue(issue));

  return branches
    .filter((branch) => branch.length > 0 && !branch.some(isOtherType))
    .sort((a, b) => wrongTags(a) - wrongTags(b) || a.length - b.length)[0];
}
