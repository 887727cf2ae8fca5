import type { InputOf, OutputOf, StandardSchema } from "@turnout/core/schema";

/** What the schema of one part of endpoint `E` produces. */
export type Parsed<E, Part extends string> = E extends {
  readonly [P in Part]: infer Schema extends StandardSchema;
}
  ? OutputOf<Schema>
  : undefined;

/** What the schema of one part of endpoint `E` accepts. */
export type Accepted<E, Part extends string> = E extends {
  readonly [P in Part]: infer Schema extends StandardSchema;
}
  ? InputOf<Schema>
  : undefined;

/**
 * The errors that a group or an endpoint, or a union of them, lists. The outer condition keeps this
 * name off the union, so that editors and declaration files show the classes.
 */
export type DeclaredError<Definition> = [ListedClass<Definition>] extends [infer Class]
  ? Class extends abstract new (...args: never) => infer E
    ? E
    : never
  : never;

type ListedClass<Definition> = Definition extends { readonly errors: readonly (infer Class)[] }
  ? Class
  : never;

/** The policies that a group or an endpoint, or a union of them, names. */
export type PolicyName<Definition> = Definition extends {
  readonly policies: readonly (infer Name extends string)[];
}
  ? Name
  : never;

/** Whether endpoint `E` of group `D` is anonymous, by the rule that `accessOf` follows. */
export type IsAnonymous<D, E> = E extends { readonly anonymous: infer Stated extends boolean }
  ? Stated
  : E extends { readonly roles: readonly string[] } | { readonly policies: readonly string[] }
    ? false
    : D extends { readonly anonymous: infer Stated extends boolean }
      ? Stated
      : false;
