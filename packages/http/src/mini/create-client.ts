import type { ErrorClass } from "@turnout/core";
import { call } from "../call/call.js";
import { verbsOf } from "../call/verbs.js";
import type { ClientErrors } from "../client/inference.js";
import { BASIC_CLIENT_RULES, checkClientOptions } from "../options/check-options.js";
import { defaultSettings, withBasicOptions } from "../options/settings.js";
import type { MiniClient, MiniClientOptions } from "./client.js";
import { MINI_STEPS } from "./steps.js";

/**
 * Makes a small HTTP client, for a page that calls its own service. It has the basic options of
 * `@turnout/http` and the same errors, and reads no error body but problem details. It throws on an
 * option that it lacks.
 *
 * @example
 * const shop = createClient({ baseUrl: "/api", errors: [OutOfStock] });
 * const order = await shop.post("/orders", { json: cart, schema: Order });
 */
export function createClient<Class extends ErrorClass = never, PolicyError = never>(
  options: MiniClientOptions<Class, PolicyError> = {},
): MiniClient<ClientErrors<Class, PolicyError, never>> {
  checkClientOptions(options, BASIC_CLIENT_RULES);
  const settings = withBasicOptions(defaultSettings(MINI_STEPS, "by-fetch"), options);
  return verbsOf((method, path, given) => call(settings, method, path, given)) as never;
}
