import { inspect } from "node:util";
import * as core from "@turnout/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { OutOfStock, outOfStock, SoldOut } from "../../test/errors.js";

const {
  CombinedError,
  ConflictError,
  defineError,
  DomainError,
  ExceptionError,
  NotFoundError,
  ValidationError,
} = core;
const { DependencyError, RateLimitedError, TimeoutError, UnavailableError } = core;

describe("a defined error", () => {
  test("is an Error without a stack", () => {
    const error = outOfStock();
    for (const type of [OutOfStock, DomainError, Error]) expect(error).toBeInstanceOf(type);
    expect({ ...error }).toEqual({
      code: "Stock.OutOfStock",
      kind: "conflict",
      message: "Only 2 of A-1 left",
      data: { sku: "A-1", left: 2 },
    });
    expect([error.name, error.stack, Object.isFrozen(error)]).toEqual([
      "OutOfStock",
      undefined,
      false,
    ]);
    expect([error, new SoldOut(), { ...error }, null].map(OutOfStock.is)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test("is of a subclass only when it has what the subclass adds", () => {
    class Renamed extends OutOfStock {}
    class Sub extends OutOfStock {
      advice() {}
    }
    class SubSub extends Sub {}
    // The same declaration, as a second copy of the module has it.
    class Twin extends defineError(OutOfStock.code, OutOfStock.definition) {
      advice() {}
    }
    const errors = [OutOfStock, Sub, Twin].map((Class) => new Class({ sku: "A", left: 1 }));

    for (const Class of [Sub, SubSub]) expect(errors.map(Class.is)).toEqual([false, true, true]);
    for (const Class of [OutOfStock, Renamed]) expect(errors.every(Class.is)).toBe(true);
    expect(new CombinedError(errors).find(Sub)).toBe(errors[1]);
  });

  test("cannot be made by extending DomainError directly", () => {
    expect(() => new (class extends DomainError {})("Why")).toThrow("defineError");
  });

  test("captures a stack when the switch is on", () => {
    core.captureErrorStacks(true);
    onTestFinished(() => core.captureErrorStacks(false));
    expect(new SoldOut().withCause(1).stack).toMatch(
      /^SoldOut \[Stock.SoldOut\]: Sold out\n.*errors\.test\.ts/s,
    );
  });

  test("is copied by withContext and withCause, which hide what they add", () => {
    const original = new OutOfStock({ sku: "A", left: 1 }, { context: { a: 1 }, retryAfterMs: 5 });
    const copy = original.withCause(null).withContext({ b: 2 });
    expect(copy).toBeInstanceOf(OutOfStock);
    expect([copy.cause, copy.context, copy.retryAfterMs]).toEqual([null, { a: 1, b: 2 }, 5]);
    expect([original.cause, original.context]).toEqual([undefined, { a: 1 }]);
    expect(Object.keys(copy)).toEqual(["code", "kind", "message", "data", "retryAfterMs"]);
  });

  test.each([
    ["an empty code", "", {}, "non-empty string"],
    ["an unknown kind", "X", { kind: "teapot" }, 'unknown kind "teapot"'],
    ["no message", "X", { message: undefined }, "message must be"],
    ["a status of 200", "X", { httpStatus: 200 }, "from 400 to 599"],
  ])("a definition with %s is refused", (_, code, fault, message) => {
    expect(() => defineError(code, { kind: "gone", message: "", ...fault })).toThrow(message);
  });
});

test.each(
  Object.entries({
    BadRequest: "bad-request",
    Unauthorized: "unauthorized",
    Forbidden: "forbidden",
    NotFound: "not-found",
    Gone: "gone",
    Conflict: "conflict",
    PreconditionFailed: "precondition-failed",
    Locked: "locked",
    Validation: "validation",
    BusinessRule: "business",
    RateLimited: "rate-limited",
    Cancelled: "cancelled",
    Unexpected: "unexpected",
    Dependency: "dependency",
    Unavailable: "unavailable",
    Timeout: "timeout",
  }),
)("%sError is %s, and takes a message", (code, kind) => {
  const error = new core[`${code}Error`]("Why", { cause: 1 });
  expect(error).toMatchObject({ code, kind, message: "Why", cause: 1, name: `${code}Error` });
  expect(core.isTransient(error)).toBe(["RateLimited", "Unavailable", "Timeout"].includes(code));
  expect(core.isServerError(error)).toBe(
    ["Unexpected", "Dependency", "Unavailable", "Timeout"].includes(code),
  );
});

test("messages are generated where none is given", () => {
  expect(new NotFoundError().message).toBe("Not found");
  expect(core.entityNotFound("User", 42n)).toMatchObject({
    name: "NotFoundError",
    message: "User 42 was not found",
    context: { entity: "User", id: 42n },
  });
  const issues = [
    { path: ["lines", 0, "sku"], message: "Blank" },
    { path: [], message: "Odd" },
  ];
  expect(new ValidationError(issues)).toMatchObject({
    message: "lines[0].sku: Blank (and 1 more)",
    issues,
  });
});

describe("ExceptionError", () => {
  const coded = (code) => Object.assign(new Error("failed"), { code });
  const fetchFailed = (reason) => new TypeError("fetch failed", { cause: new Error(reason) });
  const SENDING = "error sending request for url (http://127.0.0.1:1/): client error (Connect)";

  test.each([
    ["an abort", AbortSignal.abort().reason, "cancelled"],
    ["a timed-out signal", new DOMException("", "TimeoutError"), "timeout"],
    [
      "an abort caused by a timeout",
      Object.assign(new Error("", { cause: new DOMException("", "TimeoutError") }), {
        name: "AbortError",
      }),
      "timeout",
    ],
    [
      "a refusal inside an AggregateError",
      new TypeError("fetch failed", { cause: new AggregateError([coded("ECONNREFUSED")]) }),
      "unavailable",
    ],
    [
      "Deno's refused connection",
      fetchFailed(`${SENDING}: tcp connect error: Connection refused (os error 111)`),
      "unavailable",
    ],
    [
      "Deno's reset connection",
      fetchFailed("Connection reset by peer (os error 104)"),
      "unavailable",
    ],
    [
      "Deno's closed connection",
      fetchFailed("connection closed before message completed"),
      "unavailable",
    ],
    ["Deno's DNS error", new TypeError(`${SENDING}: dns error`), "unavailable"],
    ["Deno's broken body", new TypeError("error reading a body from connection"), "unavailable"],
    [
      "Deno's bad certificate",
      fetchFailed(`${SENDING}: invalid peer certificate: UnknownIssuer`),
      "unexpected",
    ],
    ["Deno's unknown scheme", fetchFailed("unknown scheme"), "unexpected"],
    ["workerd's lost connection", new Error("Network connection lost."), "unavailable"],
    ["Chrome's failed fetch", new TypeError("Failed to fetch"), "unavailable"],
    ["Safari's failed fetch", new TypeError("Load failed"), "unavailable"],
    [
      "Firefox's failed fetch",
      new TypeError("NetworkError when attempting to fetch resource."),
      "unavailable",
    ],
    ["React Native's failed fetch", new TypeError("Network request failed"), "unavailable"],
    ["Chrome's words in a plain Error", new Error("Failed to fetch"), "unexpected"],
    [
      "a message that starts with Chrome's words",
      new TypeError("Failed to fetch the user"),
      "unexpected",
    ],
    ["AbortError as a message", new Error("AbortError"), "unexpected"],
    ["a missing file", coded("ENOENT"), "unexpected"],
    ["a string", "a string", "unexpected"],
    ["null", null, "unexpected"],
    ["an object with no prototype", Object.create(null), "unexpected"],
  ])("%s is classified, and keeps its cause", (_, thrown, kind) => {
    const error = new ExceptionError(thrown);
    expect([error.kind, error.expose, typeof error.message]).toEqual([kind, false, "string"]);
    expect(error.cause).toBe(thrown);
  });
});

describe("CombinedError", () => {
  test("is searchable, and never empty", () => {
    const error = new CombinedError(["text", outOfStock(1), outOfStock(2)]);
    expect([error.find(OutOfStock), error.find("Stock.OutOfStock"), error.find(SoldOut)]).toEqual([
      outOfStock(1),
      outOfStock(1),
      undefined,
    ]);
    expect([error.has(OutOfStock), error.has("NotFound")]).toEqual([true, false]);
    expect(() => new CombinedError([])).toThrow("at least one error");
  });

  test("is searched at any depth, nearest level first", () => {
    const inner = new CombinedError([outOfStock(1), new CombinedError([new SoldOut()])]);
    const outer = new CombinedError([inner, outOfStock(2)]);
    expect([outer.has(SoldOut), outer.has("Stock.SoldOut"), outer.has("Gone")]).toEqual([
      true,
      true,
      false,
    ]);
    expect([outer.find(SoldOut), outer.find(OutOfStock), outer.find(CombinedError)]).toEqual([
      new SoldOut(),
      outOfStock(2),
      inner,
    ]);
  });

  test.each([
    ["the first of two transient errors", [new TimeoutError(), new UnavailableError()], "timeout"],
    [
      "a client error over a transient one",
      [new TimeoutError(), new ConflictError(), new NotFoundError()],
      "conflict",
    ],
    [
      "a server error over a client error",
      [new ConflictError(), new DependencyError()],
      "dependency",
    ],
    ["text over a client error", [new ConflictError(), "text"], "unexpected"],
  ])("has the kind of its gravest member: %s", (_, errors, kind) => {
    expect(new CombinedError(errors).kind).toBe(kind);
  });

  test("waits as long as its slowest member, and is a server error if any member is", () => {
    const limited = (retryAfterMs) => new RateLimitedError(undefined, { retryAfterMs });
    expect(new CombinedError([limited(5), limited(9), limited()]).retryAfterMs).toBe(9);
    expect(new CombinedError([limited(5), limited(9), limited(2)]).retryAfterMs).toBe(9);
    expect(new CombinedError([limited(), "text"]).retryAfterMs).toBeUndefined();
    expect(core.isServerError(new CombinedError([new ConflictError(), new TimeoutError()]))).toBe(
      true,
    );
  });
});

test("matchError picks by code, and never from the prototype", () => {
  const handlers = { "Stock.OutOfStock": ({ data }) => data.left };
  expect(core.matchError(outOfStock(), handlers)).toBe(2);
  expect(core.matchError({ code: "toString" }, handlers, () => "other")).toBe("other");
  expect(() => core.matchError(new SoldOut(), handlers)).toThrow(
    "no handler for the code Stock.SoldOut",
  );
});

describe("causes", () => {
  const root = Object.assign(new TypeError("socket closed"), { code: "EPIPE" });
  const error = new SoldOut().withContext({ id: 7n }).withCause(outOfStock().withCause(root));

  test("can be searched", () => {
    expect(core.rootCause(error)).toBe(root);
    expect([core.findCause(error, "EPIPE"), core.findCause(error, TypeError)]).toEqual([
      root,
      root,
    ]);
    expect(core.findCause(error, OutOfStock).data.left).toBe(2);
    expect([core.findCause(error, NotFoundError), core.findCause(null, "X")]).toEqual([
      undefined,
      undefined,
    ]);
  });

  test("are described, with the native stack", () => {
    expect(core.describeError(error).split("\n").slice(0, 8)).toEqual([
      "SoldOut [Stock.SoldOut]: Sold out",
      "  kind: gone",
      '  context: {"id":"7n"}',
      "Caused by: OutOfStock [Stock.OutOfStock]: Only 2 of A-1 left",
      "  kind: conflict",
      '  data: {"sku":"A-1","left":2}',
      "Caused by: TypeError: socket closed",
      expect.stringMatching(/^ +at /),
    ]);
  });

  test("a cycle breaks nothing", () => {
    const native = new Error("native");
    const combined = new CombinedError([new SoldOut().withCause(native)]);
    native.cause = combined;
    expect(core.causeChain(native)).toHaveLength(2);
    expect(core.describeError(native).match(/Sold out\n/g)).toHaveLength(2);
    expect(inspect(combined, { depth: null })).toContain("Error: native");
  });

  test("a long list of members is cut short", () => {
    const lines = core.describeError(new CombinedError(Array(25).fill("bad"))).split("\n");
    expect([lines.length, lines.at(-1)]).toEqual([23, "  and 5 more"]);
  });
});
