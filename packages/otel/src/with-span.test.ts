import { SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import {
  CancelledError,
  DependencyError,
  err,
  NotFoundError,
  ok,
  UnavailableError,
} from "@turnout/core";
import { withSpan, withSpanSync } from "@turnout/otel";
import { afterEach, describe, expect, test, vi } from "vitest";
import { registerSdk } from "../test/sdk.js";

const { UNSET, ERROR } = SpanStatusCode;

afterEach(() => vi.useRealTimers());

describe.each([
  ["withSpan", withSpan],
  ["withSpanSync", withSpanSync],
])("%s", (_name, run) => {
  test("a success leaves the status unset", async () => {
    const { spans } = registerSdk();
    const result = ok("secret");
    const links = [{ context: trace.getTracer("test").startSpan("other").spanContext() }];

    expect(await run("find", () => result, { attributes: { id: 7 }, links })).toBe(result);
    const [span] = spans();
    expect(span).toMatchObject({ name: "find", kind: SpanKind.INTERNAL, links, events: [] });
    expect(span.status).toEqual({ code: UNSET });
    expect(span.attributes).toEqual({ id: 7, "turnout.outcome": "ok" });
  });

  test("a failure sets error.type to the code, on span and metrics alike", async () => {
    const { spans, points } = registerSdk();
    for (const id of [1, 2]) {
      await run("find", () => err(new NotFoundError(`No user ${id}`)), { attributes: { id } });
    }

    const ending = {
      "turnout.outcome": "err",
      "error.type": "NotFound",
      "turnout.error.kind": "not-found",
    };
    const attributes = { "turnout.operation": "find", ...ending };
    expect(spans()[0].attributes).toEqual({ id: 1, ...ending });
    expect(spans()[0]).toMatchObject({ status: { code: ERROR, message: "No user 1" }, events: [] });
    expect(await points("turnout.operation.outcomes")).toEqual([{ attributes, value: 2 }]);
    expect(await points("turnout.operation.duration")).toEqual([
      { attributes, value: expect.objectContaining({ count: 2 }) },
    ]);
  });

  test("a throw is recorded and passed on", async () => {
    const { spans } = registerSdk();
    const bug = new RangeError("Bug");
    const throwing = () => {
      throw bug;
    };

    await expect(async () => run("find", throwing)).rejects.toBe(bug);
    expect(spans()).toMatchObject([
      {
        status: { code: ERROR, message: "Bug" },
        attributes: { "turnout.outcome": "thrown", "error.type": "RangeError" },
        events: [{ name: "exception", attributes: { "exception.stacktrace": bug.stack } }],
      },
    ]);
  });

  test("a value that is no Result is refused, and the span still ends", async () => {
    const { spans } = registerSdk();
    await expect(async () => run("find", () => 5)).rejects.toThrow(
      /"find" returns must be a Result/,
    );
    expect(spans()).toHaveLength(1);
  });

  test("a broken span processor does not change the result", async () => {
    const onEnd = vi.fn(() => expect.unreachable());
    registerSdk({ onStart() {}, onEnd });
    expect(await run("find", () => ok(1))).toEqual(ok(1));
    expect(onEnd).toHaveBeenCalledOnce();
  });

  test("a missing name or function is refused", () => {
    expect(() => run(() => ok())).toThrow(/needs a name and a function/);
    expect(() => run("find", ok())).toThrow(TypeError);
  });
});

test("withSpan is async even for a sync operation, and withSpanSync never is", async () => {
  expect(withSpan("a", () => ok(1)).then).toBeTypeOf("function");
  expect(withSpanSync("a", () => ok(1))).toEqual(ok(1));
  expect(() => withSpanSync("a", () => Promise.reject(new Error("Late")))).toThrow(
    'The operation "a" is asynchronous: use withSpan, not withSpanSync',
  );
});

test("the span is active across awaits, and only inside its operation", async () => {
  const { spans } = registerSdk();
  const outer = (name) =>
    withSpan(name, async (span) => {
      await new Promise(setImmediate);
      expect(trace.getActiveSpan()).toBe(span);
      return withSpanSync(`in ${name}`, () => ok());
    }).tap(() => expect(trace.getActiveSpan()).toBeUndefined());
  await Promise.all([outer("a"), outer("b")]);

  const named = (name) => spans().find((span) => span.name === name);
  for (const name of ["a", "b"]) {
    expect(named(`in ${name}`).parentSpanContext.spanId).toBe(named(name).spanContext().spanId);
  }
});

test("the duration is in seconds, and covers the whole of an async operation", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  const { points } = registerSdk();
  await withSpan("find", () =>
    ok()
      .toAsync()
      .tap(() => vi.advanceTimersByTime(250)),
  );

  const [{ value }] = await points("turnout.operation.duration");
  expect(value.sum).toBe(0.25);
  expect(value.buckets.boundaries[value.buckets.counts.indexOf(1)]).toBe(0.25);
});

test.each([
  ["SERVER", new NotFoundError("No"), UNSET],
  ["SERVER", new UnavailableError("Down"), ERROR],
  ["SERVER", "anything else", ERROR],
  ["CLIENT", new NotFoundError("No"), ERROR],
  ["INTERNAL", new CancelledError("Gone"), UNSET],
])("the status of a %s span that fails with %s", async (kind, error, code) => {
  const { spans } = registerSdk();
  await withSpan("find", () => err(error), { kind: SpanKind[kind] });

  expect(spans()[0].status.code).toBe(code);
  expect(spans()[0].attributes["error.type"]).toBe(error.code ?? "_OTHER");
});

test("an unexpected failure records the exception behind it, cut to size", async () => {
  const { spans } = registerSdk();
  const cause = new TypeError("x".repeat(100_000));
  await withSpan("find", () => err(new DependencyError("y".repeat(100_000), { cause })));

  const [{ status, events }] = spans();
  expect(status.message).toHaveLength(1001);
  expect(events).toMatchObject([{ attributes: { "exception.type": "TypeError" } }]);
  expect(events[0].attributes["exception.stacktrace"]).toContain("with-span.test.ts");
  expect(JSON.stringify(events).length).toBeLessThan(10_000);
});

test.each([
  ["No user 7", "_OTHER"],
  [null, "_OTHER"],
  [{ name: "Ada", message: "No user 7" }, "_OTHER"],
  [{ code: "No user 7" }, "_OTHER"],
  [{ code: "NO_USER" }, "NO_USER"],
  [Object.assign(new Error("No user 7"), { code: "ENOENT" }), "ENOENT"],
])("messages never become metric attributes: %o", async (error, type) => {
  const { points } = registerSdk();
  await withSpan("find", () => err(error));

  const [{ attributes }] = await points("turnout.operation.outcomes");
  expect(attributes).toEqual({
    "turnout.operation": "find",
    "turnout.outcome": "err",
    "error.type": type,
  });
});
