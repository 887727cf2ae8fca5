import type { AsyncResult, NotFoundError, Result, TelemetryListener } from "@turnout/core";
import type { Problem } from "@turnout/core/http";
import {
  logEvents,
  logFailure,
  logProblems,
  logResult,
  serializeError,
  type SerializedError,
} from "@turnout/pino";
import Fastify, { type FastifyPluginAsync, type FastifyRequest } from "fastify";
import { pino } from "pino";
import { pinoHttp } from "pino-http";
import { expectTypeOf } from "vitest";

declare const result: Result<number, NotFoundError | "late">;
declare const request: FastifyRequest;
const logger = pino({ serializers: { err: serializeError } });

// Taps leave the types of a chain as they are.
expectTypeOf(
  result.finally(logResult(logger, "a")).tapErr(logFailure(logger.child({}), "a")),
).toEqualTypeOf<Result<number, NotFoundError | "late">>();
expectTypeOf(
  result.toAsync().finally(logResult(request.log, "a")).tapErr(logFailure(request.log, "a")),
).toEqualTypeOf<AsyncResult<number, NotFoundError | "late">>();
// @ts-expect-error logResult observes a whole result, so it does not fit tapErr.
result.tapErr(logResult(logger, "a"));

expectTypeOf(logEvents(pino({ customLevels: { audit: 35 } }))).toEqualTypeOf<TelemetryListener>();

// The request's type comes from the adapter's option.
type OnError = (error: unknown, context: { problem: Problem; request: FastifyRequest }) => unknown;
logProblems(logger) satisfies OnError;
const onError: OnError = logProblems((request) => {
  expectTypeOf(request).toEqualTypeOf<FastifyRequest>();
  return request.log;
});

// The generics of `register` hide the option's type from inference.
declare const plugin: FastifyPluginAsync<{ onError?: OnError }>;
Fastify().register(plugin, { onError: logProblems((request) => request.log) });
Fastify().register(plugin, { onError: logProblems(logger) });

// It is a serialiser for Fastify's logger and for pino-http, and a direct call promises no stack.
Fastify({ logger: { serializers: { err: serializeError } } }).get("/", (request) => request.id);
pinoHttp({ serializers: { err: serializeError } });
expectTypeOf(serializeError(new Error())).toEqualTypeOf<SerializedError>();
expectTypeOf([new Error(), "late"].map(serializeError)).toEqualTypeOf<SerializedError[]>();
expectTypeOf<ReturnType<typeof serializeError>>().toEqualTypeOf<SerializedError>();
