import { newIdempotencyKey } from "../client/idempotency-key.js";
import type { RequestParts } from "../client/write-request.js";
import type { Contract } from "../contract/define-contract.js";

export type QueryKey = readonly unknown[];

/**
 * The prefix, and a hash of the routes to tell apart contracts that share one. A counter would not
 * do: a server that prefetches and the browser that hydrates have to agree.
 */
export function nameOf({ definition, endpoints }: Contract): string {
  const routes = endpoints.map(({ name, method, path }) => `${name} ${method} ${path}`);
  let hash = 0;
  for (const character of routes.sort().join()) {
    hash = (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0;
  }
  return `${definition.prefix ?? ""}#${hash.toString(36)}`;
}

/**
 * The parts of an input that are sent, as plain JSON. TanStack cannot hash a bigint, and takes any
 * two dates for a match.
 */
export function keyPartsOf({ params, query, headers, cookies, body }: RequestParts = {}): object {
  return JSON.parse(JSON.stringify({ params, query, headers, cookies, body }, toKeyPart)) as object;
}

// Random, since a key may be persisted, and a counter starts again with each page.
const ids = /* @__PURE__ */ new WeakMap<object, string>();

/** JSON would write every file or stream as `{}`, and they cannot be read here, so each gets an id. */
function toKeyPart(_name: string, value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return value;
  const isJson = /^\[object (Object|Array|Uint8Array)]$/.test(
    Object.prototype.toString.call(value),
  );
  if (isJson && !(Symbol.asyncIterator in value)) return value;
  if (!ids.has(value)) ids.set(value, newIdempotencyKey());
  return ids.get(value);
}
