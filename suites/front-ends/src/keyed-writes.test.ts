import { MutationObserver, QueryClient } from "@tanstack/react-query";
import { err, IdempotencyInProgressError, ok } from "@turnout/core";
import { mockFetch, type MockFetch } from "@turnout/endpoints/mock";
import { createQueries } from "@turnout/endpoints/query";
import { createClient } from "@turnout/http/mini";
import { runOnce } from "@turnout/resilience";
import { expect, onTestFinished, test, vi } from "vitest";
import { orders } from "../test/orders.js";

/** A mutation whose first `lost` replies never arrive. */
function setUp(mock: MockFetch, lost = 0) {
  const keys: unknown[] = [];
  const fetch: MockFetch = async (url, init) => {
    const response = await mock(url, init);
    if (keys.push(new Headers(init?.headers).get("idempotency-key")) > lost) return response;
    throw new TypeError("Failed to fetch");
  };
  const http = createClient({ baseUrl: "http://127.0.0.1", fetch });
  const options = () => createQueries(orders, http).createRefund.mutationOptions();
  const client = new QueryClient({ defaultOptions: { mutations: { retryDelay: 0 } } });
  onTestFinished(() => client.clear());
  return { keys, options, mutation: new MutationObserver(client, options()) };
}

function countingMock(options = {}) {
  let refunds = 0;
  return mockFetch(orders, { createRefund: () => ok(++refunds) }, options);
}

test("retries keep the key, through a new render, and the write happens once", async () => {
  const { keys, options, mutation } = setUp(countingMock({ runOnce: runOnce() }), 2);
  onTestFinished(
    mutation.subscribe(({ failureCount, isPending }) => {
      if (failureCount === 1 && isPending) mutation.setOptions(options());
    }),
  );
  expect(await mutation.mutate()).toBe(1);
  expect(keys).toEqual(Array(3).fill(keys[0]));
});

test("each mutate is a new write, even with the same object", async () => {
  const { mutation } = setUp(countingMock({ runOnce: runOnce() }));
  const input = {};
  expect([await mutation.mutate(input), await mutation.mutate(input)]).toEqual([1, 2]);
});

test("the input's own key is sent, and a mock without runOnce replays nothing", async () => {
  const { keys, mutation } = setUp(countingMock(), 1);
  expect(await mutation.mutate({ idempotencyKey: "mine" })).toBe(2);
  expect(keys).toEqual(["mine", "mine"]);
});

test("a write that is still in progress is asked for again", async () => {
  const createRefund = vi.fn(() => ok(1));
  createRefund.mockReturnValueOnce(err(new IdempotencyInProgressError()) as never);
  const { keys, mutation } = setUp(mockFetch(orders, { createRefund }));
  expect(await mutation.mutate()).toBe(1);
  expect(keys).toEqual([keys[0], keys[0]]);
});

test("without TanStack's context or a key, nothing is sent", async () => {
  const { keys, options } = setUp(countingMock());
  await expect(options().mutationFn()).rejects.toThrow("cannot tell a retry from a new write");
  expect(keys).toEqual([]);
});
