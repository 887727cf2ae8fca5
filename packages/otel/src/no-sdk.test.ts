import { err, ok } from "@turnout/core";
import {
  currentTraceId,
  recordEvent,
  recordResult,
  traceHeaders,
  traceRequests,
  withSpan,
  withSpanSync,
} from "@turnout/otel";
import { expect, test, vi } from "vitest";
import { registerSdk, traceparent } from "../test/sdk.js";

const event = { type: "circuit.opened", name: "stock", level: "warn", fields: {} };

test("with no SDK, results pass through and there is no trace", async () => {
  const failure = err("no");
  const next = vi.fn();
  const inside = () => ok([currentTraceId(), traceHeaders(), recordEvent(event)]);

  expect(await withSpan("a", () => failure.finally(recordResult))).toBe(failure);
  expect(withSpanSync("a", inside, { headers: { traceparent } }).value).toEqual([
    undefined,
    {},
    undefined,
  ]);
  traceRequests()({ method: "GET", url: "/", headers: { traceparent } }, {}, next);
  expect(next).toHaveBeenCalledExactlyOnceWith();
});

test("an SDK that is registered after the first calls gets the later ones", async () => {
  const run = () => withSpan("find", () => ok(recordEvent(event)));
  await run();
  const { spans, points } = registerSdk();
  await run();

  expect(spans()).toMatchObject([{ name: "find", events: [{ name: "circuit.opened" }] }]);
  expect(await points("turnout.operation.outcomes")).toMatchObject([{ value: 1 }]);
  expect(await points("turnout.events")).toMatchObject([{ value: 1 }]);
});
