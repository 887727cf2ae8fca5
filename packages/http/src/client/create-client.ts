import type { ErrorClass } from "@turnout/core";
import type { Token } from "../auth/auth.js";
import { call } from "../call/call.js";
import type { AnyCallOptions } from "../options/call-options.js";
import type { AnyClientOptions, ClientOptions } from "../options/client-options.js";
import type { QueryValues } from "../request/query.js";
import type { HttpClient } from "./client.js";
import type { ClientErrors } from "./inference.js";
import { DEFAULT_SETTINGS, extendSettings, type Settings } from "../options/settings.js";

/**
 * Makes an HTTP client whose calls give results, with the other service's errors as typed values.
 * It throws on a bad option.
 *
 * @example
 * const inventory = createClient({ baseUrl: "https://inventory.example/v1" });
 * const receipt = await inventory.post("/reservations", {
 *   json: order,
 *   schema: Receipt,
 *   errors: [OutOfStock],
 * }); // Result<Receipt, OutOfStock | HttpError>
 */
export function createClient<
  Class extends ErrorClass = never,
  PolicyError = never,
  Bearer extends Token = never,
  Refreshed extends Token = never,
  Query = QueryValues,
>(
  options: ClientOptions<Class, PolicyError, Bearer, Refreshed, Query> = {},
): HttpClient<ClientErrors<Class, PolicyError, Bearer | Refreshed>, Query> {
  return clientWith(extendSettings(DEFAULT_SETTINGS, options)) as never;
}

/** What `HttpClient` does at run time. The exact types and the documentation are there. */
function clientWith(settings: Settings): Record<keyof HttpClient, unknown> {
  const request = (method: string, path: string | URL, options: AnyCallOptions = {}) =>
    call(settings, String(method).toUpperCase(), path, options);
  const verb =
    (method: string) =>
    (path: string | URL, options: AnyCallOptions = {}) =>
      call(settings, method, path, options);

  return {
    get: verb("GET"),
    post: verb("POST"),
    put: verb("PUT"),
    patch: verb("PATCH"),
    delete: verb("DELETE"),
    head: (path: string | URL, options?: AnyCallOptions) =>
      request("HEAD", path, { ...options, as: options?.as ?? "response" }),
    request,
    extend: (options: AnyClientOptions) => clientWith(extendSettings(settings, options)),
  };
}
