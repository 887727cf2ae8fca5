import { Readable } from "node:stream";
import {
  InfiniteQueryObserver,
  MutationObserver,
  QueryClient,
  QueryObserver,
  skipToken,
} from "@tanstack/react-query";
import { err, ok, RateLimitedError } from "@turnout/core";
import { defineContract, media, type ContractDefinition } from "@turnout/endpoints";
import { mockFetch } from "@turnout/endpoints/mock";
import { createQueries } from "@turnout/endpoints/query";
import type { Handlers } from "@turnout/endpoints/server";
import { createClient } from "@turnout/http/mini";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { OrderNotFound, orders, OutOfStock } from "../test/orders.js";

const order = { id: "1", total: 30 };
const one = { params: { id: "1" } };
const body = { email: "ada@example.com", lines: [] };

function setUp(handlers: Partial<Handlers<typeof orders>> = {}) {
  const fetch = vi.fn(mockFetch(orders, handlers));
  const api = createQueries(orders, createClient({ baseUrl: "http://127.0.0.1", fetch }));
  const client = new QueryClient({
    defaultOptions: { queries: { retryDelay: 0 }, mutations: { retryDelay: 0 } },
  });
  onTestFinished(() => client.clear());
  return { api, client, fetch };
}

describe("a query", () => {
  test("has the value", async () => {
    const { api, client } = setUp({ getOrder: () => ok(order) });
    expect(await client.fetchQuery(api.getOrder.queryOptions(one))).toEqual(order);
    expect(client.getQueryData(api.getOrder.key(one))).toEqual(order);
  });

  test("sends a list in its query through the mini client", async () => {
    const listOrders = vi.fn(() => ok({ items: [], next: null }));
    const { api, client } = setUp({ listOrders });
    const query = { tags: ["a,b", "c"] };
    await client.fetchQuery(api.listOrders.queryOptions({ query }));
    expect(listOrders).toHaveBeenCalledWith(expect.objectContaining({ query }));
  });

  test("has null for no body", async () => {
    const { api, client } = setUp({ getLatest: () => ok(undefined) });
    expect(await client.fetchQuery(api.getLatest.queryOptions())).toBeNull();
  });

  test.each([
    ["a declared error once", new OrderNotFound({ id: "1" }), "Order.NotFound", 1],
    ["a transient error four times", new RateLimitedError(), "Http.Status", 4],
  ])("meets %s", async (_name, failure, code, calls) => {
    const { api, client, fetch } = setUp({ getOrder: () => err(failure) });
    const { error } = await new QueryObserver(client, api.getOrder.queryOptions(one)).refetch();
    expect(error?.code).toBe(code);
    expect(fetch).toHaveBeenCalledTimes(calls);
  });

  test.each(["TanStack's", "the input's"])("is stopped by %s signal", async (whose) => {
    const started = vi.fn();
    const { api, client } = setUp({ getOrder: ({ signal }) => new Promise(() => started(signal)) });
    const own = new AbortController();
    const done = client.prefetchQuery(api.getOrder.queryOptions({ ...one, signal: own.signal }));
    await vi.waitFor(() => expect(started).toHaveBeenCalled());

    if (whose === "TanStack's") await client.cancelQueries();
    else own.abort();
    await done;
    expect(started.mock.lastCall?.[0].aborted).toBe(true);
  });

  test("with skipToken sends nothing, and shares no other query's data", async () => {
    const { api, client, fetch } = setUp({ getLatest: () => ok(order) });
    await client.prefetchQuery(api.getLatest.queryOptions());
    const observer = new QueryObserver(client, api.getLatest.queryOptions(skipToken));
    onTestFinished(observer.subscribe(() => {}));
    expect(observer.getCurrentResult()).toMatchObject({ data: undefined, fetchStatus: "idle" });
    expect(fetch).toHaveBeenCalledOnce();
  });
});

test("an infinite query follows its pages, apart from the plain query", async () => {
  const { api, client } = setUp({
    listOrders: ({ query: { after } }) =>
      ok({ items: [{ id: after ?? "first", total: 1 }], next: after ? null : "second" }),
  });
  await client.prefetchQuery(api.listOrders.queryOptions({ query: {} }));
  const observer = new InfiniteQueryObserver(
    client,
    api.listOrders.infiniteOptions({
      input: (after: string | undefined) => ({ query: { after } }),
      initialPageParam: undefined,
      getNextPageParam: (page) => page.next,
    }),
  );
  await observer.refetch();
  const { data, hasNextPage } = await observer.fetchNextPage();
  expect(data?.pages.map(({ items }) => items[0]?.id)).toEqual(["first", "second"]);
  expect(hasNextPage).toBe(false);
  expect(client.getQueriesData({ queryKey: api.listOrders.key({ query: {} }) })).toHaveLength(2);
});

describe("a mutation", () => {
  test("has null for no body, and a declared error as its class", async () => {
    const { api, client } = setUp({
      deleteAll: () => ok(),
      createOrder: () => err(new OutOfStock({ left: 2 })),
    });
    expect(await new MutationObserver(client, api.deleteAll.mutationOptions()).mutate()).toBeNull();
    const create = new MutationObserver(client, api.createOrder.mutationOptions());
    await expect(create.mutate({ body })).rejects.toBeInstanceOf(OutOfStock);
  });

  test("without an idempotency key is not sent twice", async () => {
    const { api, client, fetch } = setUp({ createOrder: () => err(new RateLimitedError()) });
    const create = new MutationObserver(client, api.createOrder.mutationOptions());
    await expect(create.mutate({ body })).rejects.toMatchObject({ kind: "rate-limited" });
    expect(fetch).toHaveBeenCalledOnce();
  });
});

describe("keys", () => {
  test("match a contract, an endpoint, or a part of the input", () => {
    const { api, client } = setUp();
    const [may, june] = [new Date("2026-05-01"), new Date("2026-06-01")];
    for (const key of [
      api.getOrder.key(one),
      api.listOrders.key({ query: { since: may, above: 1n } }),
      api.listOrders.key({ query: { since: may, above: 2n } }),
      api.listOrders.key({ query: { since: june } }),
      ["another"],
    ]) {
      client.setQueryData(key, 0);
    }
    const count = (queryKey: readonly unknown[]) => client.getQueriesData({ queryKey }).length;
    expect(count(api.key())).toBe(4);
    expect(count(api.listOrders.key())).toBe(3);
    expect(count(api.listOrders.key({ query: { since: may } }))).toBe(2);
    expect(count(api.listOrders.key({ query: { above: 2n } }))).toBe(1);
  });

  test("hold what is sent, and not how it is sent", () => {
    const { key } = setUp().api.getOrder;
    expect(key({ ...one, timeoutMs: 5, signal: AbortSignal.abort() })).toEqual(key(one));
    expect(key({ ...one, headers: { "accept-language": "de" } })).not.toEqual(key(one));
  });

  test("tell two files apart, even of one name and size", async () => {
    const form = media.form(z.object({ file: z.file() }));
    const contract = defineContract({
      endpoints: { preview: { method: "POST", body: form, output: z.string() } },
    });
    const fetch = mockFetch(contract, { preview: async ({ body }) => ok(await body.file.text()) });
    const { preview } = createQueries(
      contract,
      createClient({ baseUrl: "http://127.0.0.1", fetch }),
    );
    const { client } = setUp();
    const inputs = ["a", "b"].map((text) => ({ body: { file: new File([text], "same.txt") } }));
    for (const input of inputs) await client.prefetchQuery(preview.queryOptions(input));
    expect(inputs.map((input) => client.getQueryData(preview.key(input)))).toEqual(["a", "b"]);
  });

  test.each([
    ["blobs", () => new Blob(["a"])],
    ["web streams", () => new ReadableStream()],
    ["Node streams", () => Readable.from([])],
  ])("tell two %s apart", (_name, make) => {
    const contract = defineContract({ endpoints: { add: { body: media.stream() } } });
    const { key } = createQueries(contract, createClient()).add;
    const body = make();
    expect(key({ body })).toEqual(key({ body }));
    expect(key({ body })).not.toEqual(key({ body: make() }));
  });

  const keyOf = (definition: ContractDefinition, name?: string) =>
    createQueries(defineContract(definition), createClient(), { name }).listAll?.key();
  const endpoints = { listAll: {} };

  test("are the same for the same routes, in any process", () => {
    expect(keyOf({ prefix: "/a", endpoints })).toEqual(keyOf({ prefix: "/a", endpoints }));
  });

  test.each([
    ["prefix", { prefix: "/b", endpoints }, undefined],
    ["path", { endpoints: { listAll: { path: "/b" } } }, undefined],
    ["other endpoints", { endpoints: { ...endpoints, createOne: {} } }, undefined],
    ["name", { endpoints }, "staging"],
  ])("differ between contracts by %s", (_name, other, name) => {
    expect(keyOf(other, name)).not.toEqual(keyOf({ endpoints }));
  });

  test("an endpoint named key is refused", () => {
    expect(() => keyOf({ endpoints: { key: { method: "GET" } } })).toThrow("named key");
  });
});
