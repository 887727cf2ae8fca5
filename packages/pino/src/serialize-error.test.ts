import { runInNewContext } from "node:vm";
import {
  CombinedError,
  DependencyError,
  err,
  none,
  RateLimitedError,
  some,
  ValidationError,
} from "@turnout/core";
import { logFailure, serializeError } from "@turnout/pino";
import { describe, expect, test } from "vitest";
import { capture, OutOfStock, WithData } from "../test/harness.js";

const outOfStock = new OutOfStock({ sku: "A-1", left: 2 });
const dataOf = (data) => serializeError(new WithData(data)).data;

describe("errors", () => {
  test("causes are a flat list, each with its stack or its facts", () => {
    const root = Object.assign(new Error("connect failed"), { code: "ECONNREFUSED" });
    const middle = new DependencyError("No database", { cause: root, context: { host: "db" } });

    expect(
      serializeError(new RateLimitedError("Busy", { cause: middle, retryAfterMs: 5 })),
    ).toEqual({
      type: "RateLimitedError",
      code: "RateLimited",
      kind: "rate-limited",
      message: "Busy",
      retryAfterMs: 5,
      causes: [
        {
          type: "DependencyError",
          code: "Dependency",
          kind: "dependency",
          message: "No database",
          context: { host: "db" },
        },
        { type: "Error", code: "ECONNREFUSED", message: "connect failed", stack: root.stack },
      ],
    });
  });

  test("members of a CombinedError and an AggregateError are listed once, with their causes", () => {
    const cause = new AggregateError([new Error("v4"), new Error("v6")]);
    const serialized = serializeError(
      new CombinedError([outOfStock.withCause(cause), new ValidationError("Empty"), "text"]),
    );

    expect(serialized).not.toHaveProperty("data");
    expect(serialized.errors).toMatchObject([
      { code: "Stock.OutOfStock", causes: [{ errors: [{ message: "v4" }, { message: "v6" }] }] },
      { data: { issues: [{ path: [], message: "Empty" }] } },
      { message: "text" },
    ]);
  });

  test("what libraries hang on an exception is left out", () => {
    class ClientError extends Error {
      config = { headers: { authorization: "Bearer secret" } };
      body = "password=secret";
    }
    const error = new ClientError("Failed");
    expect(serializeError(error)).toEqual({
      type: "ClientError",
      message: "Failed",
      stack: error.stack,
    });
  });

  test("an exception from another realm is an exception", () => {
    expect(serializeError(runInNewContext("new TypeError('Bug')"))).toMatchObject({
      type: "TypeError",
      stack: expect.stringContaining("TypeError: Bug"),
    });
  });

  test.each([
    ["text", { message: "text" }],
    [null, { message: "null" }],
    [undefined, { message: "undefined" }],
    [10n, { message: "10" }],
    [Symbol("odd"), { message: "Symbol(odd)" }],
    [{ reason: "late" }, { data: { reason: "late" } }],
  ])("%o can be an error", (error, serialized) => {
    expect(serializeError(error)).toEqual(serialized);
  });

  test("cycles through causes and members end", () => {
    const [first, second] = [new Error("first"), new Error("second")];
    first.cause = second;
    second.cause = first;
    expect(serializeError(first).causes).toMatchObject([{ message: "second" }]);

    const member = new Error("member");
    member.cause = new CombinedError([member]);
    expect(serializeError(member.cause).errors[0].causes).toEqual([{ message: "[Circular]" }]);
  });

  test("an error that cannot be read does not throw", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(serializeError(proxy)).toEqual({ message: "[Unreadable]" });
  });
});

describe("data", () => {
  test("values that JSON refuses or loses are kept", () => {
    const data = {
      id: 2n ** 64n,
      at: new Date(0),
      ratio: NaN,
      tags: new Set(["a"]),
      bySku: new Map([["A-1", 2n]]),
      file: Buffer.alloc(3),
      callback() {},
      options: [some(1), none],
      result: err(outOfStock.withContext({ orderId: 7 })),
      exception: new Error("Inner"),
    };
    expect(dataOf(data)).toMatchObject({
      id: "18446744073709551616",
      at: "1970-01-01T00:00:00.000Z",
      ratio: "NaN",
      tags: ["a"],
      bySku: { "A-1": "2" },
      file: "[3 bytes]",
      callback: "[Function]",
      options: [{ value: 1 }, {}],
      result: { ok: false, error: { code: "Stock.OutOfStock", context: { orderId: 7 } } },
      exception: { message: "Inner", stack: data.exception.stack },
    });
  });

  test("a cycle is marked, and a repeat is not", () => {
    const shared = { n: 1 };
    const data = { a: shared, b: shared };
    data.self = data;
    expect(dataOf(data)).toEqual({ a: shared, b: shared, self: "[Circular]" });
  });

  test("a throwing getter or toJSON costs only its own value", () => {
    const data = {
      get broken() {
        throw new Error("No");
      },
      nested: { toJSON: () => expect.unreachable() },
      fine: 1,
    };
    expect(dataOf(data)).toEqual({ broken: "[Unreadable]", nested: "[Unreadable]", fine: 1 });
  });

  test("a __proto__ key stays a key", () => {
    const text = '{"__proto__":{"admin":true}}';
    expect(JSON.stringify(dataOf(JSON.parse(text)))).toBe(text);
  });
});

describe("with pino", () => {
  test("it is a serialiser for err and for any other key", () => {
    const { logger, lines } = capture({
      serializers: { err: serializeError, reason: serializeError },
    });
    const error = Object.freeze(outOfStock.withCause(new Error("Root")));
    logger.error(error);
    logger.error({ reason: error });

    expect([lines[0].err, lines[1].reason]).toEqual([serializeError(error), serializeError(error)]);
  });

  test.each([
    ["as the serialiser of error", { serializers: { error: serializeError } }],
    ["as the serialiser of errorKey", { errorKey: "error", serializers: { err: serializeError } }],
  ])("%s, it leaves the taps' lines as they are", (_name, options) => {
    const { logger, lines } = capture(options);
    logFailure(logger, "reserve")(outOfStock);
    expect(lines[0].error).toEqual(serializeError(outOfStock));
  });

  test("redaction reaches data, context, causes and members, and leaves the error alone", () => {
    const { logger, lines, written } = capture({
      redact: [
        "error.message",
        "error.context.token",
        "error.causes[*].context.token",
        "error.errors[*].data.card.number",
      ],
    });
    const context = { token: "secret" };
    const root = new DependencyError("Root", { context });
    const members = [new ValidationError("Bad"), new WithData({ card: { number: "secret" } })];
    const log = logFailure(logger, "pay");

    log(new DependencyError("secret", { context, cause: root.withCause(root) }));
    log(new CombinedError(members));

    expect(written.join("")).not.toContain("secret");
    expect(lines[0].error.causes.map((cause) => cause.context.token)).toEqual([
      "[Redacted]",
      "[Redacted]",
    ]);
    expect(lines[1].error.errors[1].data.card.number).toBe("[Redacted]");
    expect([context.token, members[1].data.card.number]).toEqual(["secret", "secret"]);
  });
});

test("a code, a message or a stack that is an object is left out, with whatever it holds", () => {
  const secret = { token: "secret" };
  const error = Object.assign(new Error(), { code: secret, message: secret, stack: secret });
  expect(serializeError(error)).toStrictEqual({ type: "Error" });
  expect(serializeError(Object.assign(new Error(), { code: 14 })).code).toBe(14);
});

test("an exception with a tag of its own still keeps its members to itself", () => {
  const error = Object.assign(new DOMException("Late", "TimeoutError"), { token: "secret" });
  expect(Object.keys(serializeError(error))).toEqual(["type", "code", "message", "stack"]);
});

test("members that an error does not have are absent, and not undefined or zero", () => {
  expect(serializeError(new CombinedError([new WithData()])).errors).toStrictEqual([
    { type: "WithData", code: "WithData", message: "With data", kind: "business" },
  ]);
  expect(serializeError(new CombinedError(["one"]))).not.toHaveProperty("errorsOmitted");
});
