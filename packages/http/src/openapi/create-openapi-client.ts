import type { DomainError } from "@turnout/core";
import type { StandardSchema } from "@turnout/core/schema";
import type { HttpClient } from "../client/client.js";
import type { AnyCallOptions } from "../options/call-options.js";
import type { AnyClientOptions } from "../options/client-options.js";
import type { OpenApiClient, UnlistedError } from "./openapi-client.js";

/**
 * Types a client's calls from the `paths` that openapi-typescript generates. The document is not
 * needed at run time, and nothing is checked against it: give a call a `schema` for that.
 *
 * @example
 * const shop = createOpenApiClient<paths>(createClient({ baseUrl }));
 * const order = await shop.get("/orders/{id}", { params: { id: 7 } });
 * if (!order.ok && order.error.code === "Http.Status" && order.error.responseStatus === 404) {
 *   order.error.responseBody; // What the document lists for 404
 * }
 */
export function createOpenApiClient<Paths>(client: HttpClient<never, never>): OpenApiClient<Paths>;
/**
 * For a client with errors of its own, such as a policy's. TypeScript cannot infer them beside
 * `Paths`, so they are an `UnlistedError` until you name them as the second type argument.
 */
export function createOpenApiClient<Paths>(
  client: HttpClient<DomainError, never>,
): OpenApiClient<Paths, UnlistedError>;
/** With the client's own errors named: `createOpenApiClient<paths, CircuitOpenError>(client)`. */
export function createOpenApiClient<Paths, E>(
  client: HttpClient<E, never>,
): OpenApiClient<Paths, E>;
export function createOpenApiClient(client: HttpClient<unknown, never>): unknown {
  if (typeof client?.request !== "function") {
    throw new TypeError("createOpenApiClient takes a client: give it createClient({ baseUrl })");
  }
  const typed = forOpenApi(client);
  const verb = (method: string) => (path: string, options?: AnyCallOptions) =>
    typed.request(method, path, options);
  return {
    // Left out of the type, which has only what the document lists. `paginate` uses them.
    ...typed,
    get: verb("GET"),
    post: verb("POST"),
    put: verb("PUT"),
    patch: verb("PATCH"),
    delete: verb("DELETE"),
    head: client.head,
    options: verb("OPTIONS"),
  };
}

function forOpenApi(client: HttpClient<unknown, never>) {
  return {
    request: (method: string, path: string, options?: AnyCallOptions) =>
      client.request(method, path, options && withoutBodilessSuccess(options)),
    extend: (options: AnyClientOptions): unknown => forOpenApi(client.extend(options)),
  };
}

const ANY_JSON: StandardSchema = {
  "~standard": { version: 1, vendor: "turnout", validate: (value) => ({ value }) },
};

/** Without a schema, a 304 would be a success with no value, where the types promise a body. */
function withoutBodilessSuccess(options: AnyCallOptions): AnyCallOptions {
  const { withResponse, schema, as = "json" } = options;
  return withResponse && !schema && as === "json" ? { ...options, schema: ANY_JSON } : options;
}
