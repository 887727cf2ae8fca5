import { defineError, err, NotFoundError, ok, TimeoutError } from "@turnout/core";
import type { AsyncResult, ErrorOf, Option, Policy, ValueOf } from "@turnout/core";
import { createClient } from "@turnout/http";
import type { CallOptions, HttpClient, HttpError, HttpStatusError } from "@turnout/http";
import { expectTypeOf } from "vitest";
import { z } from "zod";

class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: (data: { left: number }) => `Only ${data.left} left`,
}) {}
class Closed extends defineError("Shop.Closed", { kind: "unavailable", message: "Closed" }) {}
class Busy extends defineError("Shop.Busy", { kind: "unavailable", message: "Busy" }) {}

const Receipt = z.object({ id: z.string().transform(Number) });
type Receipt = { id: number };

declare function valueOf<R>(result: R): ValueOf<R>;
declare function errorOf<R>(result: R): ErrorOf<R>;
declare const flag: boolean;
declare const policy: Policy<Busy | TimeoutError>;

const api = createClient({ baseUrl: "https://shop.example" });
expectTypeOf(api).toEqualTypeOf<HttpClient>();

// The value follows schema, as and optional.
expectTypeOf(api.get("/")).toEqualTypeOf<AsyncResult<unknown, HttpError>>();
expectTypeOf(valueOf(api.get("/", { schema: Receipt }))).toEqualTypeOf<Receipt>();
expectTypeOf(valueOf(api.request("QUERY", "/", { schema: Receipt }))).toEqualTypeOf<Receipt>();
expectTypeOf(valueOf(api.get("/", { as: "text" }))).toEqualTypeOf<string>();
expectTypeOf(valueOf(api.get("/", { as: "text", schema: z.literal("up") }))).toEqualTypeOf<"up">();
expectTypeOf(valueOf(api.get("/", { as: "bytes" }))).toEqualTypeOf<
  ReturnType<Uint8Array["slice"]>
>();
expectTypeOf(valueOf(api.get("/", { as: "stream" }))).toEqualTypeOf<ReadableStream<Uint8Array>>();
expectTypeOf(valueOf(api.get("/", { as: "response" }))).toEqualTypeOf<Response>();
expectTypeOf(valueOf(api.delete("/", { as: "none" }))).toEqualTypeOf<undefined>();
expectTypeOf(valueOf(api.head("/"))).toEqualTypeOf<Response>();
expectTypeOf(valueOf(api.get("/", { optional: true }))).toEqualTypeOf<Option<unknown>>();
expectTypeOf(valueOf(api.get("/", { schema: Receipt.nullable(), optional: true }))).toEqualTypeOf<
  Option<Receipt>
>();
expectTypeOf(valueOf(api.get("/", { as: "none", optional: true }))).toEqualTypeOf<
  Option<undefined>
>();
expectTypeOf(valueOf(api.get("/", { as: "text", optional: flag }))).toEqualTypeOf<
  string | Option<string>
>();

// The error follows errors, onStatus, policy and auth.
expectTypeOf(api.post("/", { json: {}, schema: Receipt, errors: [OutOfStock] })).toEqualTypeOf<
  AsyncResult<Receipt, OutOfStock | HttpError>
>();
expectTypeOf(errorOf(api.get("/", { errors: [Closed, Busy] }))).toEqualTypeOf<
  Closed | Busy | HttpError
>();

const mapped = api.get("/", {
  schema: Receipt,
  onStatus: {
    404: () => new NotFoundError(),
    409: (error) => (error.data.problem.code === "closed" ? new Closed() : undefined),
    "5xx": async (error, headers) => {
      expectTypeOf(error).toEqualTypeOf<HttpStatusError>();
      expectTypeOf(headers).toEqualTypeOf<Headers>();
      return new Busy();
    },
  },
});
expectTypeOf(mapped).toEqualTypeOf<
  AsyncResult<Receipt, NotFoundError | Closed | Busy | HttpError>
>();

const guarded = createClient({ errors: [OutOfStock], policy });
expectTypeOf(guarded).toEqualTypeOf<HttpClient<OutOfStock | Busy>>();
expectTypeOf(errorOf(guarded.get("/", { errors: [Closed] }))).toEqualTypeOf<
  OutOfStock | Busy | Closed | HttpError
>();
expectTypeOf(guarded.extend({ errors: [Closed] })).toEqualTypeOf<
  HttpClient<OutOfStock | Busy | Closed>
>();
expectTypeOf(api.extend({ auth: { bearer: "token" } })).toEqualTypeOf<HttpClient>();

const signedIn = createClient({
  auth: {
    bearer: async () => (flag ? ok("token") : err(new Closed())),
    refresh: (rejected) =>
      api.post("/token", { json: rejected.trim(), schema: z.string(), errors: [Busy] }),
  },
});
expectTypeOf(signedIn).toEqualTypeOf<HttpClient<Closed | Busy>>();

// A code narrows the union.
const failure = errorOf(guarded.get("/"));
if (failure.code === "Stock.OutOfStock") expectTypeOf(failure.data.left).toBeNumber();
if (failure.code === "Http.Status") expectTypeOf(failure.data.status).toBeNumber();

// Options can be made ahead, and a wrapper can be generic.
declare const anyOptions: CallOptions;
expectTypeOf(valueOf(api.get("/", anyOptions))).toBeUnknown();
const load = <Schema extends z.ZodType>(schema: Schema) => api.get("/", { schema });
expectTypeOf(valueOf(load(Receipt))).toEqualTypeOf<Receipt>();
function loadAs<T, E>(client: HttpClient<E>, schema: z.ZodType<T>): AsyncResult<T, E | HttpError> {
  return client.get("/", { schema });
}
const wider: HttpClient<OutOfStock | Busy | Closed> = guarded;
createClient({ fetch });

// @ts-expect-error The client's errors cannot be forgotten.
const narrower: HttpClient = guarded;
// @ts-expect-error Without a schema, an annotation does not make the value typed.
const unchecked: AsyncResult<Receipt, HttpError> = api.get("/");
// @ts-expect-error Nor does it choose how the body is read.
const unread: AsyncResult<string, HttpError> = api.get("/");
// @ts-expect-error A misspelt option.
api.get("/", { shema: Receipt });
// @ts-expect-error No such form.
api.get("/", { as: "xml" });
// @ts-expect-error Not an error class of Turnout's.
api.get("/", { errors: [TypeError] });
// @ts-expect-error An object has no place in a query.
api.get("/", { query: { filter: { open: true } } });
// @ts-expect-error A value goes in json.
api.post("/", { body: { id: 1 } });
// @ts-expect-error A handler is a function.
api.get("/", { onStatus: { 404: new NotFoundError() } });
