import { isDomainError } from "../base/brand.js";
import { messageOf } from "../errors/describe.js";
import { DomainError } from "../errors/domain-error.js";
import { isMatch } from "../errors/match-error.js";
import { compare, type Equals, type Finding } from "./claim.js";
import { isRegExp, trimTo } from "./partial.js";
import { describePredicate, isPredicate, satisfies } from "./predicate.js";
import { isError, print } from "./print.js";

type Class = abstract new (...args: never) => Error;

/** Matches an error against a class, a predicate, a code, a regular expression, an error or a partial. */
export function examineError(error: unknown, pattern: unknown, equals: Equals): Finding {
  const matchIf = (matches: boolean) => (matches ? { match: { payload: error } } : {});

  if (pattern === DomainError) return matchIf(isDomainError(error));
  if (isPredicate(pattern)) return matchIf(satisfies(error, pattern));
  if (typeof pattern === "function") return matchIf(isMatch(error, pattern as Class));
  if (typeof pattern === "string") return matchIf(error === pattern || isMatch(error, pattern));
  if (isRegExp(pattern)) return matchIf(messageOf(error).search(pattern) >= 0);
  if (!isError(pattern)) {
    // A pattern with a cycle cannot be trimmed to, but can still be equal as a whole.
    if (equals(error, pattern)) return matchIf(true);
    return compare(error, { actual: trimTo(pattern, error), expected: pattern }, equals);
  }
  if (!isError(error)) return {};
  return compare(error, { actual: fieldsOf(error), expected: fieldsOf(pattern) }, equals);
}

/** Completes "an Err …" and "an error …". */
export function describeErrorPattern(pattern: unknown): string {
  if (isPredicate(pattern)) return `satisfying ${describePredicate(pattern)}`;
  if (typeof pattern === "function") return `of class ${classNameOf(pattern as Class)}`;
  if (typeof pattern === "string") return `with code ${JSON.stringify(pattern)}`;
  if (isRegExp(pattern)) return `with a message matching ${String(pattern)}`;
  return isError(pattern) ? `equal to ${String(pattern)}` : `matching ${print(pattern)}`;
}

/** Errors are compared as plain data, since every library has its own idea of two equal errors. */
function fieldsOf(error: Error): object {
  return isDomainError(error)
    ? { ...error }
    : { ...error, name: error.name, message: error.message };
}

function classNameOf(errorClass: Class & { readonly code?: unknown }): string {
  const { name, code } = errorClass;
  return typeof code === "string" && code !== name ? `${name} [${code}]`.trim() : name;
}
