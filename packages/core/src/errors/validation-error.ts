import { schemaFromGuard } from "../base/schema-from-guard.js";
import { isObject } from "../base/shapes.js";
import { makeErrorClass } from "./define-error.js";
import type { DomainErrorOptions } from "./domain-error.js";

/** One validation problem in an input. */
export interface Issue {
  /** The keys and indexes that lead to the field. Empty for the input as a whole. */
  readonly path: readonly (string | number)[];
  /** A human-readable description of what is wrong. */
  readonly message: string;
  /** A machine-readable code, such as `too_small`. */
  readonly code?: string;
  /** The part of an HTTP request that `path` starts from, when several were checked. */
  readonly in?: "path" | "query" | "header" | "body";
}

type ValidationData = {
  readonly issues: readonly Issue[];
};

/**
 * The input is invalid. 422, with an entry in `errors` for each issue.
 *
 * @example
 * new ValidationError([{ path: ["email"], message: "Not an address" }]);
 * new ValidationError("Give an email or a phone number");
 */
export class ValidationError
  extends /* @__PURE__ */ makeErrorClass("Validation", {
    kind: "validation",
    message: ({ issues }: ValidationData) => summarise(issues),
    schema: /* @__PURE__ */ schemaFromGuard(hasIssues),
  })
{
  constructor(issues: readonly Issue[] | string, options?: DomainErrorOptions) {
    super(
      { issues: typeof issues === "string" ? [{ path: [], message: issues }] : issues },
      options,
    );
  }

  /** Everything that is wrong with the input. */
  get issues(): readonly Issue[] {
    return this.data.issues;
  }
}

/** Whether an error's `data` has a well-formed list of `issues`. */
export function hasIssues(data: unknown): data is ValidationData {
  return (
    isObject(data) &&
    Array.isArray(data.issues) &&
    data.issues.every(
      (issue) => isObject(issue) && Array.isArray(issue.path) && typeof issue.message === "string",
    )
  );
}

/** An issue's path as it is written in code: `lines[0].quantity`. */
export function formatPath(path: Issue["path"]): string {
  return path
    .map((key, index) => (typeof key === "number" ? `[${key}]` : index === 0 ? key : `.${key}`))
    .join("");
}

function summarise(issues: readonly Issue[]): string {
  const first = issues[0];
  if (first === undefined) return "The input is not valid";
  const where = first.path.length > 0 ? `${formatPath(first.path)}: ` : "";
  return andMore(where + first.message, issues.length);
}

/** Keeps the message of a list short, however long the list is. */
export function andMore(first: string, count: number): string {
  return count > 1 ? `${first} (and ${count - 1} more)` : first;
}
