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

/** What a handler gives for a reply's schema. With a zod codec, that may be the decoded value. */
export type Given<Schema> = Schema extends StandardSchema
  ? IsEncoded<Schema> extends true
    ? InputOf<Schema> | OutputOf<Schema>
    : InputOf<Schema>
  : void;

/** Whether a reply's schema is run with `encode`. The first, cheap test rules most out. */
export type IsEncoded<Schema extends StandardSchema> =
  OutputOf<Schema> extends InputOf<Schema>
    ? false
    : true extends HasCodec<Schema extends { "~media": { content: infer Inner } } ? Inner : Schema>
      ? true
      : false;

/** The depth is bounded, because a schema may hold itself. */
type HasCodec<Schema, Depth extends unknown[] = []> = Depth["length"] extends 12
  ? false
  : Schema extends { _zod: { def: infer Def } }
    ? Def extends { reverseTransform: unknown }
      ? true
      : HasCodec<PartsOf<Def>, [...Depth, 0]>
    : false;

type PartsOf<Def> =
  | Def[keyof Def & ("element" | "innerType" | "valueType" | "left" | "right" | "in" | "out")]
  | (Def extends { shape: infer Shape } ? Shape[keyof Shape] : never)
  | (Def extends { options: readonly (infer Part)[] } | { items: readonly (infer Part)[] }
      ? Part
      : never)
  | (Def extends { getter: () => infer Part } ? Part : never);

export type RedirectStatus = 301 | 302 | 303 | 307 | 308;

/** The keys of `replies` as numbers, whether or not they were written in quotes. */
export type StatusOf<Key> = Key extends `${infer Status extends number}` ? Status : Key;

export type Empty = Record<never, never>;

/** A member that can be left out when its type takes `Nothing`. */
export type Member<Key extends string, T, Nothing> = Nothing extends T
  ? { readonly [K in Key]?: T | undefined }
  : { readonly [K in Key]: T };

/** An intersection as one object, which is how editors then show it. */
export type Merged<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

/**
 * The errors that a group or an endpoint, or a union of them, lists. The outer condition keeps this
 * name off the union, so that editors and declaration files show the classes.
 */
export type DeclaredError<Definition> =
  ListedClass<Definition> extends infer Class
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

/** What `anonymous` is for endpoint `E` of group `D`, by the rule that `accessOf` follows. */
export type IsAnonymous<D, E> = E extends { readonly anonymous: infer Stated extends Anonymity }
  ? Stated
  : E extends { readonly roles: Names } | { readonly scopes: Names } | { readonly policies: Names }
    ? false
    : D extends { readonly anonymous: infer Stated extends Anonymity }
      ? Stated
      : false;

type Anonymity = boolean | "optional";
type Names = readonly string[];
