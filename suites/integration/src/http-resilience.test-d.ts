import { createClient, type HttpClient } from "@turnout/http";
import { bulkhead, pipeline, retry, standardPipeline, timeout } from "@turnout/resilience";
import type { BulkheadFullError, CircuitOpenError } from "@turnout/resilience";
import { expectTypeOf } from "vitest";

// A policy adds only the errors that a call could not already have.
expectTypeOf(
  createClient({ policy: pipeline(retry(), timeout(1000)) }),
).toEqualTypeOf<HttpClient>();
expectTypeOf(createClient({ policy: standardPipeline() })).toEqualTypeOf<
  HttpClient<CircuitOpenError>
>();
expectTypeOf(createClient().extend({ policy: bulkhead({ maxConcurrent: 1 }) })).toEqualTypeOf<
  HttpClient<BulkheadFullError>
>();
