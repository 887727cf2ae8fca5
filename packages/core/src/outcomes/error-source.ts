import { isDomainError } from "../base/brand.js";

/**
 * Any value. As the bound of a `const` type parameter it keeps literals but leaves arrays mutable,
 * so that the error still fits a type that was written without `readonly`.
 */
export type AnyError =
  NonNullable<unknown> | null | undefined | AnyError[] | { [key: string]: AnyError };

/**
 * After an exhaustive `switch`, a template such as `No size ${size}` is inferred as `never`, and then
 * checked as a `string`, unless a literal is expected in its place. This expects one, at any depth,
 * once `Seen` is inferred from an argument. Under an explicit type argument or `typeof`, it is `never`.
 */
export type Unreachable<Seen> =
  | (Record<string, never> & { call: Literal })[unknown extends Seen ? string : "call"]
  | Extract<Seen, never>;

type Literal = "~unreachable" | { readonly "~impossible": never; readonly [key: string]: Literal };

/** An error, or a function or class that creates it lazily. A class gets no arguments. */
export type ErrorSource<E, Args extends unknown[] = [], Made = E> =
  ((...args: Args) => Made) | (new () => E) | E;

export function errorFrom<E, Args extends unknown[]>(
  source: ErrorSource<E, Args>,
  ...args: Args
): E {
  if (typeof source !== "function") return source;
  return isClass(source)
    ? new (source as new () => E)()
    : (source as (...args: Args) => E)(...args);
}

/** An error class is known by its brand too, since a compiler may have made a function of it. */
function isClass(source: { prototype?: unknown; toString(): string }): boolean {
  const { prototype } = source;
  return (
    prototype !== undefined && (isDomainError(prototype) || /^class\b/.test(source.toString()))
  );
}
