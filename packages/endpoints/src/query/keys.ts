import type { RequestParts } from "../client/write-request.js";
import type { Contract } from "../contract/define-contract.js";
import { toWire } from "../schema/wire.js";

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
  return JSON.parse(JSON.stringify(toWire({ params, query, headers, cookies, body }))) as object;
}
