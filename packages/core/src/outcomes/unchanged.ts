import { BRAND, brandOf } from "../base/brand.js";

/** A success value that means "nothing changed". It has the shape of a `Reply`, for handlers. */
export interface Unchanged {
  /** Distinguishes `Unchanged` from other replies. */
  readonly as: "unchanged";
  /** It has no value. */
  readonly value: undefined;
  /** A server picks the status: 304 on a conditional GET or HEAD, otherwise 204. */
  readonly status: undefined;
  /** Always empty. To send headers, use `unchanged` from `@turnout/core/http`. */
  readonly headers: Readonly<Record<string, never>>;
}

/**
 * A value for `ok` that means "nothing had to change". Check for it with `isUnchanged`.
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
