import type { ErrorClass } from "@turnout/core";
import type { Token } from "../auth/auth.js";
import { call } from "../call/call.js";
import { verbsOf } from "../call/verbs.js";
import { prepareToReconnect } from "../events/reconnect.js";
import type { AnyClientOptions, ClientOptions } from "../options/client-options.js";
import { defaultSettings, type Settings } from "../options/settings.js";
import type { QueryValues } from "../request/query.js";
import type { HttpClient } from "./client.js";
import type { ClientErrors } from "./inference.js";
import { extendSettings } from "./extend-settings.js";
import { FULL_STEPS } from "./steps.js";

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
  return clientWith(extendSettings(defaultSettings(FULL_STEPS, "follow"), options)) as never;
}

/** What `HttpClient` does at run time. The exact types and the documentation are there. */
function clientWith(settings: Settings): Record<keyof HttpClient, unknown> {
  return {
    ...verbsOf((method, path, options) =>
      call(settings, method, path, options, options?.reconnect ? prepareToReconnect : undefined),
    ),
    extend: (options: AnyClientOptions) => clientWith(extendSettings(settings, options)),
  };
}
