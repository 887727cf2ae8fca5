import type { HttpClient } from "../client/client.js";
import type { AnyCallOptions } from "../options/call-options.js";

type Request = (method: string, path: string | URL, options?: AnyCallOptions) => unknown;

/** A client's function for each method. The exact types and the documentation are in `HttpClient`. */
export function verbsOf(request: Request): Record<Exclude<keyof HttpClient, "extend">, unknown> {
  const verb = (method: string) => (path: string | URL, options?: AnyCallOptions) =>
    request(method, path, options);
  return {
    get: verb("GET"),
    post: verb("POST"),
    put: verb("PUT"),
    patch: verb("PATCH"),
    delete: verb("DELETE"),
    head: (path: string | URL, options?: AnyCallOptions) =>
      request("HEAD", path, { ...options, as: options?.as ?? "response" }),
    request: (method: string, path: string | URL, options?: AnyCallOptions) =>
      request(String(method).toUpperCase(), path, options),
  };
}
