import { AsyncResult, err, isTransient, RateLimitedError } from "@turnout/core";
import { expect, test, vi } from "vitest";
import { answer, inTurn, silence, stalled } from "../../test/servers.js";
import { repeating } from "../../test/policies.js";
import { onBothTransports } from "../../test/transports.js";

const policyOf = (run) => ({ run: vi.fn((...args) => AsyncResult.from(run(...args))) });
const contextWith = (signal = new AbortController().signal) => ({ signal, attempt: 1 });

const retryOnce = () =>
  policyOf(async (operation, { signal, idempotent }) => {
    const first = await operation(contextWith(signal));
    return idempotent && first.isErrAnd(isTransient) ? operation(contextWith(signal)) : first;
  });

onBothTransports(({ start }) => {
  test("a call's policy takes the place of its client's, and null leaves it with none", async () => {
    const { api, requests } = await start(answer(503), { policy: repeating(2) });
    const tries = async (policy) => {
      await api.get("/", { policy }).unwrapErr();
      return requests.splice(0).length;
    };
    expect([await tries(repeating(3)), await tries(null), await tries(undefined)]).toEqual([
      3, 1, 2,
    ]);
  });

  test("retries nothing without a policy", async () => {
    const { api, requests } = await start(answer(503));
    await api.get("/");
    expect(requests).toHaveLength(1);
  });

  test.each([
    ["GET", {}, 2],
    ["HEAD", {}, 2],
    ["PUT", { json: 1 }, 2],
    ["DELETE", {}, 2],
    ["GET", { idempotent: false }, 1],
    ["POST", { json: 1 }, 1],
    ["PATCH", { json: 1 }, 1],
    ["POST", { json: 1, idempotent: true }, 2],
    ["PATCH", { json: 1, headers: { "Idempotency-Key": "k" } }, 2],
    ["POST", { headers: { "Idempotency-Key": "" } }, 1],
    ["PUT", { body: new Blob(["1"]).stream(), idempotent: true }, 1],
  ])("sends %s with %j %i time(s)", async (method, options, times) => {
    const { api, requests } = await start(answer(503), { policy: retryOnce() });
    await api.request(method, "/", options);
    expect(requests.map(({ text }) => text)).toEqual(Array(times).fill(requests[0].text));
  });

  test("an idempotency key from the client's headers function is the same on each attempt", async () => {
    const headers = () => ({ "idempotency-key": crypto.randomUUID() });
    const { api, requests } = await start(inTurn(answer(503), answer(200)), {
      policy: retryOnce(),
      headers,
    });
    await api.post("/").unwrap();
    expect(requests[1].headers["idempotency-key"]).toBe(requests[0].headers["idempotency-key"]);
  });

  test("the policy decides on the error that onStatus gives", async () => {
    const { api } = await start(inTurn(answer(403), answer(200, [1])), { policy: retryOnce() });
    expect(
      await api.get("/", { onStatus: { 403: () => new RateLimitedError() } }).unwrap(),
    ).toEqual([1]);
  });

  test("passes the signal and the key on, and returns the policy's own error", async () => {
    const policy = policyOf(() => err("busy"));
    const { api } = await start(undefined, { policy });
    const { signal } = new AbortController();
    expect(await api.get("/", { signal, key: "tenant" }).unwrapErr()).toBe("busy");
    expect(policy.run.mock.calls[0][1].signal).toBe(signal);
    expect(policy.run.mock.calls[0][1].key).toBe("tenant");
  });

  test("the policy's signal ends an attempt", async () => {
    const controller = new AbortController();
    const policy = policyOf((operation) => operation(contextWith(controller.signal)));
    const { api, requests } = await start(silence, { policy });
    const call = api.get("/");
    await vi.waitUntil(() => requests[0], 20_000);
    controller.abort();
    expect((await call.unwrapErr()).code).toBe("Cancelled");
    await requests[0].closed;
  });

  test.each([{ as: "stream" }, { as: "response" }, { as: "stream", optional: true }])(
    "onDiscard closes the body of %j",
    async (options) => {
      const policy = policyOf(async (operation, { onDiscard }) => {
        onDiscard((await operation(contextWith())).value);
        return err("too late");
      });
      const { api, requests } = await start(stalled(200), { policy });
      expect(await api.get("/", options).unwrapErr()).toBe("too late");
      await requests[0].closed;
    },
  );
});
