import { AsyncResult, err, isTransient, ok, Result } from "@turnout/core";
import { createContractClient } from "@turnout/endpoints";
import { createClient } from "@turnout/http";
import {
  bulkhead,
  circuitBreaker,
  memoize,
  pipeline,
  rateLimit,
  retry,
  timeout,
} from "@turnout/resilience";
import { OrderNotFound, orders } from "./orders.js";

const shared = bulkhead({ maxConcurrent: 1, maxQueue: 1 });
const paced = rateLimit({ limit: 1, windowMs: 200, maxWaitMs: 10_000 });
const call = (url) => createClient({ baseUrl: url }).get("");
const remembered = memoize(call);
let rememberedCalls = 0;

const summary = (error) => ({ name: error.name, isTransient: isTransient(error) });

/** Each runs inside the runtime, may call the loopback `url`, and gives what the test asserts on. */
export const probes = {
  async core() {
    const sum = await AsyncResult.gen(async function* () {
      return ok((yield* ok(1)) + (yield* ok(2).toAsync()));
    });
    const stored = JSON.stringify(err(new OrderNotFound({ id: "7" })));
    const error = Result.fromJSON(JSON.parse(stored), { errors: [OrderNotFound] }).unwrapErr();
    return { sum: sum.unwrap(), isRevived: OrderNotFound.is(error), message: error.message };
  },

  async contract(url) {
    const client = createClient({ baseUrl: url, headers: { authorization: "Bearer ada" } });
    const shop = createContractClient(orders, client);
    const missing = await shop.getOrder({ params: { id: "9" } });
    return {
      created: (await shop.createOrder({ body: { total: 5 } })).unwrap(),
      isTyped: missing.unwrapErr() instanceof OrderNotFound,
    };
  },

  async retried(url) {
    const policy = pipeline(retry({ backoff: () => 1 }), circuitBreaker(), timeout(10_000));
    return (await createClient({ baseUrl: url, policy }).get("/flaky")).unwrap();
  },

  async timedOut(url) {
    const client = createClient({ baseUrl: url, policy: timeout(20) });
    return summary((await client.get("/silent")).unwrapErr());
  },

  async networkFailure(url) {
    const called = await call(url);
    const tried = await AsyncResult.try(async () => (await fetch(url)).text());
    return { client: summary(called.unwrapErr()), tried: summary(tried.unwrapErr()) };
  },

  async inBulkhead(url) {
    return (await shared.run(() => call(url))).unwrap();
  },

  queued: () => shared.queued,

  async paced(url) {
    return (await paced.run(() => call(url))).unwrap();
  },

  async remembered(url) {
    rememberedCalls++;
    return (await remembered(url)).unwrap();
  },

  rememberedCalls: () => rememberedCalls,
};
