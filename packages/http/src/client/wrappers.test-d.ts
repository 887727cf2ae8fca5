// Programs that wrap or replace the client. Each compiles against release 0.2.1 too, and would not if
// the compiler refused a type argument without its option, an option that may be `undefined`, or a
// query type without its `writeQuery`.
import type { AsyncResult, Result } from "@turnout/core";
import { createClient, paginate, type HttpClient, type HttpError } from "@turnout/http";
import { createOpenApiClient } from "@turnout/http/openapi";

const api = createClient();

export const logged: HttpClient = {
  ...api,
  get: (path, options) => api.get(path, options),
  request: (method, path, options) => api.request(method, path, options),
};

// Without `as`, `As` is its default.
const load = <As extends "json" | "text" = "json">(path: string, as?: As) => api.get(path, { as });
export const text: AsyncResult<string, unknown> = load("/", "text");

// The default writer takes this query, although an interface has no index signature.
interface Filter {
  page: number;
}
export const filtered: HttpClient<never, Filter> = createClient();
export const anyClient: HttpClient = createClient({
  writeQuery: (values: Filter) => `p=${values.page}`,
});

export const spread = (...args: Parameters<typeof paginate>) => paginate(...args);
export const paginators: (typeof paginate)[] = [
  (client, path, options) => paginate(client, path, options),
  (...args) => paginate(...args),
  (client, path, options) => {
    void client.head(path);
    return paginate(client, new URL(path), { ...options, maxPages: options?.maxPages ?? 5 });
  },
];
declare function apply<A, B, R>(f: (a: A, b: B) => R, a: A, b: B): R;
export const pointFree: AsyncIterable<Result<unknown, HttpError>> = apply(paginate, api, "/");
export const stated = paginate<never, Filter>(api, "/");

const files = createOpenApiClient<{
  "/a": { get: { responses: { 200: { content: { "text/plain": string } } } } };
}>(api);
export const read = <As extends "text" | "bytes">(as: As) => files.get("/a", { as });
