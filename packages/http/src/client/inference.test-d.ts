import { defineError, err } from "@turnout/core";
import type { AsyncResult, ErrorOf, Option, Policy, Result, ValueOf } from "@turnout/core";
import { bracketQuery, createClient, paginate, trackProgress } from "@turnout/http";
import type {
  CallOptions,
  HttpClient,
  HttpError,
  ServerEvent,
  ValueWithResponse,
} from "@turnout/http";
import { expectTypeOf } from "vitest";
import { z } from "zod";

class Busy extends defineError("Shop.Busy", { kind: "unavailable", message: "Busy" }) {}

const Page = z.object({ cursor: z.string().nullable() });
type Page = { cursor: string | null };

declare function valueOf<R>(result: R): ValueOf<R>;
declare function errorOf<R>(result: R): ErrorOf<R>;
declare const policy: Policy<Busy>;

const api = createClient();

// withResponse and events wrap the value.
expectTypeOf(valueOf(api.get("/", { schema: Page, withResponse: true }))).toEqualTypeOf<
  ValueWithResponse<Page>
>();
expectTypeOf(
  valueOf(api.get("/", { schema: Page, optional: true, withResponse: true })),
).toEqualTypeOf<ValueWithResponse<Option<Page>>>();
expectTypeOf(valueOf(api.get("/", { as: "events" }))).toEqualTypeOf<
  AsyncIterable<Result<ServerEvent, HttpError>>
>();
expectTypeOf(valueOf(api.get("/", { as: "events", schema: Page }))).toEqualTypeOf<
  AsyncIterable<Result<ServerEvent<Page>, HttpError>>
>();

// Options that are typed ahead get neither.
declare const ahead: CallOptions<typeof Page>;
const fromAhead: AsyncResult<Page | Option<Page>, unknown> = api.get("/", ahead);

// A call's policy adds its errors.
expectTypeOf(errorOf(api.get("/", { policy }))).toEqualTypeOf<Busy | HttpError>();
expectTypeOf(errorOf(api.get("/", { policy: null }))).toEqualTypeOf<HttpError>();

// A wrapper can still read a client's errors without making a call.
expectTypeOf<ErrorOf<ReturnType<HttpClient<Busy>["request"]>>>().not.toBeUnknown();

// A query and a form take what their writer takes.
const nested = { filter: { state: "open" }, ids: [1, 2] };
const stripe = createClient({ writeQuery: bracketQuery });
api.post("/", { query: nested, form: nested, writeQuery: bracketQuery });
stripe.extend({ timeoutMs: 1 }).post("/", { query: nested, form: nested });
api.extend({ writeQuery: bracketQuery }).request("GET", "/", { query: nested });
api.get("/", { query: { a: 1 }, writeQuery: (values) => Object.keys(values).join() });
api.get("/", { query: { a: 1 }, onStatus: { 404: (error) => error } });
paginate(api, "/", {
  query: { a: 1 },
  schema: Page,
  next: ({ cursor }) => ({ query: { cursor } }),
});
const anyClient: HttpClient = stripe;

api.get("/", {
  beforeSend: ({ headers, url }) => headers.set("x-path", url.pathname),
  fetchOptions: { credentials: "include", cache: "no-store", next: { revalidate: 60 } },
  progress: trackProgress({ onDownload: ({ bytes }) => bytes }),
});

// Pages are typed as calls are.
const pages = paginate(createClient({ policy }), "/", {
  schema: Page,
  next: ({ cursor }) => cursor && { query: { cursor } },
});
expectTypeOf(pages).toEqualTypeOf<AsyncIterable<Result<Page, Busy | HttpError>>>();
expectTypeOf(paginate(api, "/")).toEqualTypeOf<AsyncIterable<Result<unknown, HttpError>>>();
expectTypeOf(
  paginate(stripe, "/", { schema: Page, query: nested, withResponse: true }),
).toEqualTypeOf<AsyncIterable<Result<ValueWithResponse<Page>, HttpError>>>();

// @ts-expect-error The default writer has no way to nest.
api.post("/", { form: nested });
// @ts-expect-error A hook's failure would have no place in the call's type.
api.get("/", { beforeSend: () => err(new Busy()) });
// @ts-expect-error The client sets this itself.
api.get("/", { fetchOptions: { method: "POST" } });
// @ts-expect-error Listeners go through trackProgress.
api.get("/", { progress: { onDownload: () => {} } });
// @ts-expect-error A cursor has to say where it goes.
paginate(api, "/", { schema: Page, next: ({ cursor }) => cursor });
// @ts-expect-error An annotation does not add the response.
const unasked: AsyncResult<ValueWithResponse<unknown>, HttpError> = api.get("/");
