import { err, ok } from "../outcomes/result-runtime.js";
import type { Result } from "../outcomes/result.js";

/** One segment of a route's path, between two slashes. */
export type PathSegment =
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "parameter"; readonly name: string; readonly suffix: string }
  | { readonly kind: "wildcard"; readonly name: string };

// Anything else is a pattern in one router or another. A colon must follow a letter or a digit,
// so that `:from-:to` is refused rather than read as one parameter and some text.
const LITERAL = /^(?:[\w.~@,=-]|\b:\b)+$/;
const PLACEHOLDER = /^[:*]([A-Za-z_]\w*)(.*)$/s;
const RULE =
  "each segment must be / and then ASCII letters, digits and _.~@,=-: or a :name, " +
  "which such text may follow. The last may be a *name";

/** The segments of a route's path, or the rule that it breaks. A final slash is an empty literal. */
export function parsePath(path: string): Result<PathSegment[], string> {
  if (typeof path !== "string" || !path.startsWith("/")) return err(RULE);
  const parts = path.slice(1).split("/");
  const segments = parts.map((part, index) => parseSegment(part, index === parts.length - 1));
  return segments.every((segment) => segment !== undefined) ? ok(segments) : err(RULE);
}

function parseSegment(text: string, isLast: boolean): PathSegment | undefined {
  if (LITERAL.test(text) || (isLast && text === "")) return { kind: "literal", text };
  const [, name, suffix = ""] = PLACEHOLDER.exec(text) ?? [];
  if (name === undefined || !LITERAL.test(name + suffix)) return undefined;
  if (text.startsWith(":")) return { kind: "parameter", name, suffix };
  return isLast && suffix === "" ? { kind: "wildcard", name } : undefined;
}
