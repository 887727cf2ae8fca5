import { ok } from "@turnout/core";
import { defineContract } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";

/** Calls a route as an adapter would. */
export async function call(route, request = {}) {
  const { signal } = new AbortController();
  const blank = { method: route.method, url: route.path, params: {}, headers: {}, ip: "127.0.0.1" };
  return route.handler({ ...blank, signal, ...request });
}

/** The route of a lone endpoint, which is anonymous unless it says otherwise. */
export function routeOf(definition, handler = () => ok(), options = {}) {
  const contract = defineContract({ anonymous: true, endpoints: { getThing: definition } });
  return implement(contract, { ...options, handlers: { getThing: handler } })[0];
}
