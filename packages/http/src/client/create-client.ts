import type { ErrorClass } from "@turnout/core";
import type { Token } from "../auth/auth.js";
import { call } from "../call/call.js";
import type { CallOptions } from "./call-options.js";
import type { ClientOptions } from "./client-options.js";
import type { HttpClient } from "./client.js";
import type { ClientErrors } from "./inference.js";
import { DEFAULT_SETTINGS, extendSettings, type Settings } from "./settings.js";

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
>(
  options: ClientOptions<Class, PolicyError, Bearer, Refreshed> = {},
): HttpClient<ClientErrors<Class, PolicyError, Bearer | Refreshed>> {
  return clientWith(extendSettings(DEFAULT_SETTINGS, options)) as never;
}

/** What `HttpClient` does at run time. The exact types and the documentation are there. */
function clientWith(settings: Settings): Record<keyof HttpClient, unknown> {
  const request = (method: string, path: string | URL, options: CallOptions = {}) =>
    call(settings, String(method).toUpperCase(), path, options);
  const verb =
    (method: string) =>
    (path: string | URL, options: CallOptions = {}) =>
      call(settings, method, path, options);

  return {
    get: verb("GET"),
    post: verb("POST"),
    put: verb("PUT"),
    patch: verb("PATCH"),
    delete: verb("DELETE"),
    head: (path: string | URL, options?: CallOptions) =>
      request("HEAD", path, { ...options, as: options?.as ?? "response" }),
    request,
    extend: (options: ClientOptions) => clientWith(extendSettings(settings, options)),
  };
}
