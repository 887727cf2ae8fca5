import { BRAND, brandOf } from "../base/brand.js";

/** The success of work that found nothing to change. It has the shape of a `Reply`, so it can be served. */
export interface Unchanged {
  /** What tells it from other replies. */
  readonly as: "unchanged";
  /** It has no value. */
  readonly value: undefined;
  /** A server picks the status: 304 on a conditional GET or HEAD, otherwise 204. */
  readonly status: undefined;
  /** It has no headers. The `unchanged` of `@turnout/core/http` takes some. */
  readonly headers: Readonly<Record<string, never>>;
}

/**
 * A value for `ok` that says that nothing had to change. The caller asks with `isUnchanged`.
 *
 * @example
 * const rename = (user: User, name: string) => ok(user.name === name ? unchanged() : { ...user, name });
 */
export function unchanged(): Unchanged {
  return {
    as: "unchanged",
    value: undefined,
    status: undefined,
    headers: {},
    [BRAND]: "reply",
  } as Unchanged;
}

/** Whether the value of a success is `unchanged()`, made by any copy of this package. */
export function isUnchanged(value: unknown): value is Unchanged {
  return brandOf(value) === "reply" && (value as { as: unknown }).as === "unchanged";
}
