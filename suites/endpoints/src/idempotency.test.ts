import {
  defineError,
  err,
  ExceptionError,
  ForbiddenError,
  IdempotencyKeyReusedError,
  ok,
  UnauthorizedError,
  UnavailableError,
} from "@turnout/core";
import { created, reply } from "@turnout/core/http";
import { createContractClient, defineContract, defineErrorBody, media } from "@turnout/endpoints";
import { toOpenApi } from "@turnout/endpoints/openapi";
import { implement } from "@turnout/endpoints/server";
import { createClient } from "@turnout/http";
import { hedge, pipeline, rateLimit, retry, runOnce, timeout } from "@turnout/resilience";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { describeFrameworks } from "../test/frameworks.js";

class Declined extends defineError("Card.Declined", {
  kind: "business",
  type: "https://shop.test/declined",
  schema: z.object({ at: z.date() }),
  message: "The card was declined",
}) {}

const PAYMENT = {
  idempotencyKey: true,
  method: "POST",
  params: z.object({ account: z.string() }),
  query: z.object({ fast: z.boolean().default(false) }),
  body: z.object({ cents: z.int(), note: z.string().optional() }),
  output: z.object({ id: z.int(), at: z.date().optional() }),
  errors: [Declined],
};

function payments(handler, { definition, ...options } = {}) {
  const contract = defineContract({
    endpoints: {
      pay: { ...PAYMENT, path: "/pay/:account", ...definition },
      refund: { ...PAYMENT, path: "/refund/:account" },
    },
  });
  const pay = vi.fn(handler ?? (() => ok({ id: pay.mock.calls.length })));
  const routes = implement(contract, {
    authenticate: (_request, token) =>
      token ? ok({ id: token.value }) : err(new UnauthorizedError()),
    runOnce: runOnce(),
    handlers: { pay, refund: pay },
    ...options,
  });
  return { contract, routes, pay };
}

async function post(url, { key = "k", as = "ada", body = '{"cents":5}', path, signal } = {}) {
  const headers = {
    ...(typeof body === "string" && { "content-type": "application/json" }),
    ...(as && { authorization: `Bearer ${as}` }),
    ...(key !== null && { "idempotency-key": key }),
  };
  const response = await fetch(url + (path ?? "/pay/a"), {
    method: "POST",
    headers,
    body,
    signal,
    redirect: "manual",
  });
  const { "idempotent-replayed": replayed, ...rest } = Object.fromEntries(response.headers);
  delete rest.date;
  const text = Buffer.from(await response.arrayBuffer()).toString("latin1");
  return { status: response.status, headers: rest, text, replayed };
}

const lost = Object.assign(new Error("hunter2"), { code: "ECONNRESET" });
const pdf = () => new File([Uint8Array.of(0, 200, 255)], "a.pdf");

describeFrameworks(({ serve }) => {
  test.each([
    ["a 201", 201, () => ok(created({ id: 1, at: new Date(0), secret: "hunter2" }, "/1"))],
    ["no body", 204, () => ok(), { output: undefined }],
    ["text", 200, () => ok("é"), { output: media.text() }],
    ["a file", 200, () => ok(pdf()), { output: media.bytes() }],
    [
      "a redirect with a cookie",
      303,
      () => ok({ headers: { location: "/a b" }, cookies: { id: "1" } }),
      { output: undefined, replies: { 303: { cookies: { id: {} } } } },
    ],
    ["a declared error", 422, () => err(new Declined({ at: new Date(0) }, { cause: lost }))],
    ["a lost connection", 503, () => err(new ExceptionError(lost))],
    ["a throw", 500, () => Promise.reject(lost)],
    ["an output that does not fit", 500, () => ok({ id: "hunter2" })],
  ])("%s is replayed byte for byte", async (_name, status, handler, definition) => {
    const { routes, pay } = payments(handler, { definition });
    const url = await serve(routes);
    const [first, second] = [await post(url), await post(url)];
    expect(first).toMatchObject({ status, replayed: undefined });
    expect(second).toEqual({ ...first, replayed: "true" });
    expect(second.text).not.toContain("hunter2");
    expect(pay).toHaveBeenCalledTimes(1);
  });

  test("a caller that leaves aborts nothing: its retry gets 409, then the answer", async () => {
    let finish;
    const { routes, pay } = payments(() => new Promise((resolve) => (finish = resolve)), {
      rateLimit: { policy: rateLimit({ limit: 100, windowMs: 1_000 }) },
    });
    const url = await serve(routes);
    const caller = new AbortController();
    const left = post(url, { signal: caller.signal }).catch(() => {});
    const { signal, request } = await vi.waitUntil(() => pay.mock.calls[0]?.[0], 10_000);
    caller.abort();
    await Promise.all([left, vi.waitUntil(() => request.signal.aborted, 10_000)]);

    const running = await post(url);
    expect(running).toMatchObject({ status: 409, headers: { "retry-after": "1" } });
    expect([JSON.parse(running.text).code, signal.aborted]).toEqual([
      "Idempotency.InProgress",
      false,
    ]);
    finish(ok({ id: 7 }));
    expect(await post(url)).toMatchObject({ text: '{"id":7}', replayed: "true" });
  });
});

describeFrameworks(
  ({ serve }) => {
    test.each([
      ["its members in another order", { body: '{ "note": "x", "cents": 5.0 }' }],
      ["a member that the schema drops", { body: '{"cents":5,"note":"x","other":1}' }],
      ["a default spelt out", { path: "/pay/%61?fast=false" }],
      ["its key in quotes", { key: '"k"' }],
    ])("a request with %s is the same request", async (_name, change) => {
      const url = await serve(payments().routes);
      const request = { body: '{"cents":5,"note":"x"}' };
      await post(url, request);
      expect(await post(url, { ...request, ...change })).toMatchObject({ replayed: "true" });
    });

    test.each([
      ["body", { body: '{"cents":6}' }],
      ["query", { path: "/pay/a?fast=true" }],
      ["path parameter", { path: "/pay/b" }],
    ])("another %s under the same key is a 422", async (_name, change) => {
      const url = await serve(payments().routes);
      await post(url);
      const { status, text, replayed } = await post(url, change);
      expect([status, JSON.parse(text).code, replayed]).toEqual([
        422,
        "Idempotency.KeyReused",
        undefined,
      ]);
    });

    test("an upload counts by its content, and not by its boundary", async () => {
      const definition = { body: media.form(z.object({ file: z.file() })) };
      const url = await serve(payments(undefined, { definition }).routes);
      const upload = (text) => {
        const body = new FormData();
        body.set("file", new File([text], "a.txt"));
        return post(url, { body });
      };
      await upload("a");
      expect([await upload("a"), await upload("b")]).toMatchObject([
        { replayed: "true" },
        { status: 422 },
      ]);
    });

    test("a key belongs to one caller and one endpoint", async () => {
      const url = await serve(payments().routes);
      const answers = [
        await post(url),
        await post(url, { as: "bob" }),
        await post(url, { path: "/refund/a" }),
      ];
      expect(answers.map(({ text }) => JSON.parse(text).id)).toEqual([1, 2, 3]);
    });

    test("a refusal uses no key, and a replay passes the access checks and filters", async () => {
      const gate = { policy: true, filter: true, handler: false };
      const { routes } = payments(
        () => (gate.handler ? ok({ id: 1 }) : err(new UnavailableError())),
        {
          definition: { policies: ["open"] },
          policies: { open: () => gate.policy },
          filters: [
            (_context, next) =>
              gate.filter
                ? next().map(({ value }) => reply(value, { headers: { version: "2" } }))
                : err(new ForbiddenError()),
          ],
        },
      );
      const url = await serve(routes);
      const statuses = [
        await post(url, { as: null }),
        await post(url, { body: "{}" }),
        await post(url),
      ];
      expect(statuses.map(({ status }) => status)).toEqual([401, 422, 503]);
      gate.handler = true;
      expect(await post(url)).toMatchObject({ status: 200, replayed: undefined });
      for (const check of ["policy", "filter"]) {
        gate[check] = false;
        expect(await post(url)).toMatchObject({ status: 403 });
        gate[check] = true;
      }
      expect(await post(url)).toMatchObject({ replayed: "true", headers: { version: "2" } });
    });

    test.each([
      ["missing", null, 400],
      ["empty", "", 400],
      ["empty in quotes", '""', 400],
      ["not ASCII", "é", 400],
      ["256 long", "k".repeat(256), 400],
      ["255 long", "k".repeat(255), 200],
    ])("a key that is %s", async (_name, key, status) => {
      expect(await post(await serve(payments().routes), { key })).toMatchObject({ status });
    });

    test("an optional key may be left out, and then every request runs", async () => {
      const { routes, pay } = payments(undefined, { definition: { idempotencyKey: "optional" } });
      const url = await serve(routes);
      for (const key of [null, null, "k", "k", ""]) await post(url, { key });
      expect(pay).toHaveBeenCalledTimes(3);
    });

    const clientOf = (contract, options) =>
      createContractClient(contract, createClient({ auth: { bearer: "ada" }, ...options }));
    const input = { params: { account: "a" }, body: { cents: 5 } };

    test("with replies lost between two servers, each of 200 calls runs once", async () => {
      const done = [];
      const { contract, routes } = payments(({ body: { cents } }) => {
        done.push(cents);
        return cents % 10 ? ok({ id: cents }) : err(new Declined({ at: new Date(cents) }));
      });
      const urls = [await serve(routes), await serve(routes)];
      const sent = new Map();
      async function losingTwo(url, init) {
        const tries = sent.get(init.body) ?? 0;
        sent.set(init.body, tries + 1);
        const response = await fetch(urls[tries % 2] + new URL(url).pathname, init);
        if (tries === 2) return response;
        await response.text();
        throw lost;
      }
      const policy = retry({ backoff: () => 0 });
      const client = clientOf(contract, { baseUrl: urls[0], fetch: losingTwo, policy });
      const all = Array.from({ length: 200 }, (_, cents) => cents);
      for (const cents of all) {
        const { value, error } = await client.pay({ ...input, body: { cents } });
        if (cents % 10) expect(value).toEqual({ id: cents });
        else expect([error.constructor, error.data]).toEqual([Declined, { at: new Date(cents) }]);
      }
      expect(done).toEqual(all);
      expect(new Set(sent.values())).toEqual(new Set([3]));
    });

    test.each([
      ["problem details", undefined],
      [
        "its own error body",
        defineErrorBody({ schema: z.object({ text: z.string() }), write: () => ({ text: "No" }) }),
      ],
    ])(
      "the client sends a key that it is given, and reads KeyReused from %s",
      async (_name, errorBody) => {
        const { contract, routes } = payments(undefined, { definition: { errorBody } });
        const client = clientOf(contract, { baseUrl: await serve(routes) });
        await client.pay({ ...input, idempotencyKey: "k" });
        expect(await client.pay({ ...input, headers: { "Idempotency-Key": "k" } })).toEqual(
          ok({ id: 1 }),
        );
        const { error } = await client.pay({ ...input, body: { cents: 6 }, idempotencyKey: "k" });
        expect(error).toBeInstanceOf(IdempotencyKeyReusedError);
      },
    );

    test("a plain client with a key waits out the 409", async () => {
      let finish;
      const { routes, pay } = payments(() => new Promise((resolve) => (finish = resolve)));
      const baseUrl = await serve(routes);
      const first = post(baseUrl);
      await vi.waitUntil(() => finish, 10_000);
      const policy = retry({ onRetry: () => finish(ok({ id: 1 })) });
      const http = createClient({ baseUrl, auth: { bearer: "ada" }, policy });
      const headers = { "idempotency-key": "k" };
      expect(await http.post("/pay/a", { json: { cents: 5 }, headers })).toEqual(ok({ id: 1 }));
      expect([(await first).status, pay.mock.calls.length]).toEqual([200, 1]);
    });

    test("a hedged call ignores its own 409, and waits for the first request", async () => {
      let resolve;
      const refused = new Promise((fulfil) => (resolve = fulfil));
      const { contract, routes, pay } = payments(() => refused.then(() => ok({ id: 1 })), {
        runOnce: pipeline(pipeline(runOnce()), timeout(10_000)),
      });
      // Inside the hedge, it sees the 409 before the hedge does.
      const watch = {
        run: (...args) =>
          timeout(10_000)
            .run(...args)
            .tapErr(resolve),
      };
      const policy = pipeline(hedge({ delayMs: 1 }), watch);
      const client = clientOf(contract, { baseUrl: await serve(routes), policy });
      expect([await client.pay(input), pay.mock.calls.length]).toEqual([ok({ id: 1 }), 1]);
    });

    test("the key that a store sees is fixed, since records outlive a release", async () => {
      const once = { runsOnce: true, run: vi.fn(runOnce().run) };
      await post(
        await serve(payments(undefined, { overrides: { pay: { runOnce: once } } }).routes),
      );
      expect(once.run.mock.calls[0][1]).toMatchObject({
        key: '["POST","/pay/:account","ada","k"]',
        fingerprint: [{ account: "a" }, { fast: false }, { cents: 5 }],
      });
    });
  },
  ["Fastify"],
);

test.each([
  [
    "no runOnce",
    { runOnce: undefined },
    "Endpoint pay: it has idempotencyKey, so implement needs runOnce",
  ],
  ["runOnce uncalled", { runOnce }, "runOnce must be runOnce()"],
  ["another policy", { runOnce: retry() }, "runOnce must be runOnce(), or a pipeline that has it"],
  ["a pipeline without it", { runOnce: pipeline(retry()) }, "runOnce must be runOnce()"],
  ["an override", { overrides: { pay: { runOnce: retry() } } }, "runOnce must be runOnce()"],
  ["a stream", { definition: { output: media.stream() } }, "cannot be replayed"],
  ["events", { definition: { output: media.events({ a: z.string() }) } }, "cannot be replayed"],
  ["a GET", { definition: { method: "GET", body: undefined } }, "already safe to repeat"],
  ["another value", { definition: { idempotencyKey: "yes" } }, "idempotencyKey must be"],
])("start-up refuses %s", (_name, options, message) => {
  expect(() => payments(undefined, options)).toThrow(message);
});

describe("OpenAPI", () => {
  const operationOf = (definition) =>
    toOpenApi(payments(undefined, { definition }).contract, { info: { title: "A", version: "1" } })
      .paths["/pay/{account}"].post;
  const keysOf = ({ parameters }) =>
    parameters.filter(({ name }) => /^idempotency-key$/i.test(name));

  test("has the header, the two errors and the mark of a replay", () => {
    const operation = operationOf({});
    expect(keysOf(operation)).toMatchObject([
      { in: "header", required: true, schema: { maxLength: 255 } },
    ]);
    const { 200: success, 400: malformed, 409: running, 422: reused } = operation.responses;
    expect(Object.keys(success.headers)).toEqual(["Idempotent-Replayed"]);
    expect(malformed.description).toContain("BadRequest");
    expect(running.description).toBe("Idempotency.InProgress");
    expect(reused.description).toContain("Idempotency.KeyReused");
  });

  test("an optional key is optional, and one that headers declares is listed once", () => {
    expect(keysOf(operationOf({ idempotencyKey: "optional" }))).toMatchObject([
      { required: false },
    ]);
    const headers = z.object({ "idempotency-key": z.uuid() });
    expect(keysOf(operationOf({ headers }))).toMatchObject([{ schema: { format: "uuid" } }]);
  });
});
