import { createServer } from "node:http";
import {
  err,
  ok,
  type AsyncResult,
  type NotFoundError,
  type Result,
  type TelemetryListener,
} from "@turnout/core";
import {
  currentTraceId,
  recordEvent,
  recordResult,
  traceRequests,
  withSpan,
  withSpanSync,
} from "@turnout/otel";
import express from "express";
import Fastify from "fastify";
import { expectTypeOf } from "vitest";

declare const missing: NotFoundError;
type Failure = NotFoundError | "late";

function find(id: number) {
  if (id === 0) return err(missing);
  return id === 1 ? err("late") : ok(id);
}

// The function decides between sync and async, never the operation.
expectTypeOf(withSpan("a", () => find(1))).toEqualTypeOf<AsyncResult<number, Failure>>();
expectTypeOf(withSpan("a", async () => find(1))).toEqualTypeOf<AsyncResult<number, Failure>>();
expectTypeOf(withSpan("a", () => find(1).toAsync())).toEqualTypeOf<AsyncResult<number, Failure>>();
expectTypeOf(withSpanSync("a", () => find(1))).toEqualTypeOf<Result<number, Failure>>();
// @ts-expect-error An async operation would outlive its span.
withSpanSync("a", async () => find(1));
// @ts-expect-error An operation returns a result.
withSpan("a", () => 5);

function traced<T, E>(operation: () => AsyncResult<T, E>): AsyncResult<T, E> {
  return withSpan("a", operation);
}

expectTypeOf(find(1).finally(recordResult)).toEqualTypeOf<Result<number, Failure>>();
expectTypeOf(find(1).toAsync().finally(recordResult)).toEqualTypeOf<AsyncResult<number, Failure>>();
expectTypeOf(recordEvent).toExtend<TelemetryListener>();
expectTypeOf(currentTraceId).toExtend<(request: Request) => string | undefined>();

express().use(traceRequests());
Fastify().addHook("onRequest", traceRequests());
createServer((request, response) => {
  traceRequests()(request, response, () => {});
  withSpan("a", () => ok(), { headers: request.headers, kind: undefined });
});
withSpan("a", () => ok(), { headers: new Headers() });
