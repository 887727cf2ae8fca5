import { isObject } from "../base/shapes.js";
import type { ErrorClass } from "./define-error.js";

/** The codes in a union of errors. */
export type CodeOf<E> = E extends { readonly code: infer Code extends string } ? Code : never;

/** The members of a union of errors that can have this code. */
export type WithCode<E, Code> = E extends { readonly code: infer Own }
  ? Code extends Own
    ? E
    : never
  : never;

/** The members of a union of errors that are left once these codes are handled. */
export type WithoutCode<E, Code> = E extends { readonly code: Code } ? never : E;

type Handlers<E> = { readonly [Code in CodeOf<E>]: (error: WithCode<E, Code>) => unknown };
type OnlyCodesOf<E, H> = { readonly [Key in Exclude<keyof H, CodeOf<E>>]: never };
/** Keeps `string` and patterns such as `Stock.${string}`, for which `Handlers` requires no key. */
type Open<Code> = Code extends string
  ? Record<never, 0> extends Record<Code, 0>
    ? Code
    : never
  : never;
/** A required key that says what is missing, when codes are left open. `any` stays unchecked. */
type MissingDefault<E, H> = 0 extends 1 & E
  ? never
  : [Open<Exclude<CodeOf<E>, keyof H>>] extends [never]
    ? never
    : "a third argument, as this error can have any code";
type Complete<E, H> = { readonly [Key in MissingDefault<E, H>]: never };
/** The codes whose handlers cannot be `undefined`. A test for a function would not resolve if generic. */
type Handled<H> = {
  [Code in keyof H]-?: Pick<H, Code> extends Required<Partial<Pick<H, Code>>> ? Code : never;
}[keyof H];
type Outcome<Handler> = Handler extends (error: never) => infer R ? R : never;

/**
 * Calls the handler for the error's code. Every code needs a handler, unless `otherwise` is given.
 * A plain `DomainError` can have any code, so it needs `otherwise`.
 *
 * @example
 * const text = matchError(error, {
 *   "Stock.OutOfStock": ({ data }) => `${data.left} left`,
 *   NotFound: () => "No such product",
 * });
 */
export function matchError<
  E extends { readonly code: string },
  H extends Handlers<E> & OnlyCodesOf<E, H> & Complete<E, H>,
>(error: E, handlers: H): Outcome<H[keyof H]>;
export function matchError<E, H extends Partial<Handlers<E>> & OnlyCodesOf<E, H>, Otherwise>(
  error: E,
  handlers: H,
  otherwise: (error: WithoutCode<E, Handled<H>>) => Otherwise,
): Outcome<H[keyof H]> | Otherwise;
export function matchError(
  error: unknown,
  handlers: Record<string, ((error: unknown) => unknown) | undefined>,
  otherwise?: (error: unknown) => unknown,
): unknown {
  const code = String(codeOf(error));
  const handler = (Object.hasOwn(handlers, code) ? handlers[code] : undefined) ?? otherwise;
  if (handler === undefined) {
    throw new TypeError(`matchError has no handler for the code ${code}`, { cause: error });
  }
  return handler(error);
}

function codeOf(error: unknown): unknown {
  return isObject(error) ? error.code : undefined;
}

export function isMatch(
  error: unknown,
  wanted: string | ErrorClass | (abstract new (...args: never) => Error),
): boolean {
  if (typeof wanted === "string") return codeOf(error) === wanted;
  return "definition" in wanted ? wanted.is(error) : error instanceof wanted;
}

export function hasCode(error: unknown, codes: string | readonly string[]): boolean {
  return [codes].flat().some((code) => isMatch(error, code));
}
