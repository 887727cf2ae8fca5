import { defineError, NotFoundError } from "@turnout/core";
import type { AsyncResult, ErrorOf, Option, Policy, ValueOf } from "@turnout/core";
import { bracketQuery, createClient, paginate } from "@turnout/http";
import type { HttpError, ValueWithResponse } from "@turnout/http";
import { createOpenApiClient, type OpenApiClient, type UnlistedError } from "@turnout/http/openapi";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import type { components, paths } from "../../test/openapi/aspnet.js";

type Schemas = components["schemas"];
type Order = Schemas["OrderDto"];

class Busy extends defineError("Shop.Busy", { kind: "unavailable", message: "Busy" }) {}

declare function valueOf<R>(result: R): ValueOf<R>;
declare function errorOf<R>(result: R): ErrorOf<R>;
declare const policy: Policy<Busy>;

const shop = createOpenApiClient<paths>(createClient());
const params = { id: 7 };
const headers = { "Idempotency-Key": "k" };
const json = { sku: "A-1", quantity: 1 };

// The success.
expectTypeOf(valueOf(shop.get("/api/Orders"))).toEqualTypeOf<Order[]>();
expectTypeOf(
  valueOf(shop.get("/api/Orders", { query: { Status: ["Open"] }, headers: { "x-trace": "1" } })),
).toEqualTypeOf<Order[]>();
expectTypeOf(valueOf(shop.post("/api/Orders", { headers, json }))).toEqualTypeOf<Order>();
expectTypeOf(valueOf(shop.delete("/api/Orders/{id}", { params }))).toEqualTypeOf<undefined>();
expectTypeOf(valueOf(shop.get("/api/Orders/{id}", { params, optional: true }))).toEqualTypeOf<
  Option<Order>
>();
expectTypeOf(valueOf(shop.get("/api/Orders/{id}", { params, withResponse: true }))).toEqualTypeOf<
  ValueWithResponse<Order>
>();
expectTypeOf(
  valueOf(shop.get("/api/Orders/{id}", { params, schema: z.number() })),
).toEqualTypeOf<number>();
const patch = { "content-type": "application/merge-patch+json" } as const;
expectTypeOf(
  valueOf(shop.patch("/api/Orders/{id}", { params, json: { note: null }, headers: patch })),
).toEqualTypeOf<Order | undefined>();
expectTypeOf(valueOf(shop.post("/connect/token", { form: { grant_type: "a" } }))).toEqualTypeOf<{
  access_token: string;
}>();
expectTypeOf(
  valueOf(shop.get("/api/Orders/{id}/invoice", { params, query: { culture: "nl" }, as: "stream" })),
).toEqualTypeOf<ReadableStream<Uint8Array>>();
shop.put("/api/Orders/{id}/invoice", { params, body: new FormData() });
shop.put("/api/Orders/{id}/invoice", { params });

shop.post("/api/Orders", { headers, json, onStatus: { 409: (error) => error.responseBody } });

// A status narrows the failure to its body.
const refused = errorOf(shop.post("/api/Orders", { headers, json }));
if (refused.code === "Http.Status") {
  if (refused.responseStatus === 409) {
    expectTypeOf(refused.responseBody).toEqualTypeOf<Schemas["StockConflict"]>();
  } else if (refused.responseStatus === 400) {
    expectTypeOf(refused.responseBody).toEqualTypeOf<Schemas["HttpValidationProblemDetails"]>();
  } else {
    expectTypeOf(refused.responseBody).toBeUnknown();
  }
}
const gone = errorOf(shop.delete("/api/Orders/{id}", { params }));
if (gone.code === "Http.Status") {
  if (gone.responseStatus === 404) expectTypeOf(gone.responseBody).toBeUnknown();
  if (gone.responseStatus === 423)
    expectTypeOf(gone.responseBody).toEqualTypeOf<Schemas["StockConflict"]>();
  if (gone.responseStatus === 503)
    expectTypeOf(gone.responseBody).toEqualTypeOf<Schemas["ProblemDetails"]>();
}
const plain: AsyncResult<Order[], HttpError> = shop.get("/api/Orders");

// The errors of a call and of its client join in.
const mapped = shop.get("/api/Orders/{id}", {
  params,
  policy,
  onStatus: { 404: () => new NotFoundError() },
});
expectTypeOf<Exclude<ErrorOf<typeof mapped>, HttpError>>().toEqualTypeOf<Busy | NotFoundError>();
const client = createClient({ policy, writeQuery: bracketQuery });
expectTypeOf(createOpenApiClient<paths, Busy>(client)).toEqualTypeOf<OpenApiClient<paths, Busy>>();
const unnamed = errorOf(createOpenApiClient<paths>(client).post("/api/Orders", { headers, json }));
expectTypeOf<Exclude<typeof unnamed, HttpError>>().toEqualTypeOf<UnlistedError>();
if (unnamed.code === "Http.Status" && unnamed.responseStatus === 409) {
  expectTypeOf(unnamed.responseBody.left).toBeNumber();
}

// Pages.
declare function itemOf<T>(items: AsyncIterable<T>): T;
const pages = paginate(shop, "/api/Orders", {
  query: { Status: ["Open"] },
  next: (orders) => orders.length > 0 && { query: { PageSize: orders.length } },
});
expectTypeOf(valueOf(itemOf(pages))).toEqualTypeOf<Order[]>();
expectTypeOf(errorOf(itemOf(paginate(shop, "/api/Orders")))).toEqualTypeOf(
  errorOf(shop.get("/api/Orders")),
);
expectTypeOf(
  valueOf(itemOf(paginate(shop, "/api/Orders", { method: "POST", headers, json }))),
).toEqualTypeOf<Order>();
// @ts-expect-error No such path.
paginate(shop, "/api/Order");
// @ts-expect-error The path's parameter is missing.
paginate(shop, "/api/Orders/{id}");
// @ts-expect-error The body is missing.
paginate(shop, "/api/Orders", { method: "POST", headers });
// @ts-expect-error No such option.
paginate(shop, "/api/Orders", { maxPage: 1 });
expectTypeOf(
  valueOf(
    itemOf(
      paginate(shop, "/api/Orders/{id}", {
        params: { id: 1 },
        next: (order) => order.id > 1 && { url: "/" },
      }),
    ),
  ),
).toEqualTypeOf<Order>();
// @ts-expect-error No such query parameter.
paginate(shop, "/api/Orders", { next: () => ({ query: { cursor: "a" } }) });

// A reply with no body, as openapi-typescript 6 writes it.
const older = createOpenApiClient<{
  "/a": { delete: { responses: { 204: { content: never }; 404: { content: never } } } };
  "/text": { get: { responses: { 200: { content: { "text/plain": string } } } } };
}>(createClient());
expectTypeOf(valueOf(older.delete("/a"))).toEqualTypeOf<undefined>();
expectTypeOf(
  valueOf(older.get("/text", { as: "text", onStatus: { 404: (error) => error.responseBody } })),
).toBeString();
// @ts-expect-error Text is not JSON.
older.get("/text");

// @ts-expect-error The client's errors cannot be forgotten.
createOpenApiClient<paths, never>(client);
// @ts-expect-error No such path.
shop.get("/api/Order");
// @ts-expect-error No such method on this path.
shop.delete("/api/Orders");
// @ts-expect-error The path's parameter is missing.
shop.get("/api/Orders/{id}");
// @ts-expect-error It still is.
shop.get("/api/Orders/{id}", {});
// @ts-expect-error It is a number.
shop.get("/api/Orders/{id}", { params: { id: "7" } });
// @ts-expect-error This path has no query.
shop.get("/api/Orders/{id}", { params, query: { PageSize: 1 } });
// @ts-expect-error A misspelt query parameter.
shop.get("/api/Orders", { query: { PageSize: 1, status: ["Open"] } });
// @ts-expect-error No such status.
shop.get("/api/Orders", { query: { Status: ["Lost"] } });
// @ts-expect-error A misspelt option.
shop.get("/api/Orders", { timeout: 1 });
// @ts-expect-error A required query parameter is missing.
shop.get("/api/Orders/{id}/invoice", { params, as: "bytes" });
// @ts-expect-error A PDF is not JSON.
shop.get("/api/Orders/{id}/invoice", { params, query: { culture: "nl" } });
// @ts-expect-error A required header is missing.
shop.post("/api/Orders", { json });
// @ts-expect-error The body is missing.
shop.post("/api/Orders", { headers });
// @ts-expect-error A member of the body is missing.
shop.post("/api/Orders", { headers, json: { sku: "A-1" } });
// @ts-expect-error The body has no such member.
shop.post("/api/Orders", { headers, json: { sku: "A-1", quantity: 1, notes: "" } });
// @ts-expect-error This operation takes no body.
shop.delete("/api/Orders/{id}", { params, json });
// @ts-expect-error This one takes a form.
shop.post("/connect/token", { json: { grant_type: "a" } });
// @ts-expect-error The server does not take the default content type.
shop.patch("/api/Orders/{id}", { params, json: { note: null } });
// @ts-expect-error An annotation does not choose how the body is read.
const unread: AsyncResult<string, HttpError> = shop.get("/api/Orders");
