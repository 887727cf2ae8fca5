import { err, IdempotencyInProgressError, ok } from "@turnout/core";
import { fromProblem } from "@turnout/core/http";
import { retry } from "@turnout/resilience";
import { expect, test, vi } from "vitest";
import { fail, pass, useFakeTimers, watch } from "../../test/operations.js";

useFakeTimers();

const running = new IdempotencyInProgressError(undefined, { retryAfterMs: 1_000 });
const conflict = (code) => fromProblem({ status: 409, title: "Conflict", code });

test.each([
  ["its class", running],
  ["an HttpStatusError with no Retry-After", conflict("Idempotency.InProgress")],
])("a key in progress, as %s, is waited out and uses no attempt", async (_name, error) => {
  const answers = [fail(), ...Array(8).fill(err(error)), fail(), ok("done")];
  const seen = watch(retry({ backoff: () => 0 }).run(() => answers.shift()));
  await pass(7_900);
  expect(seen.result).toBeUndefined();
  await pass(200);
  expect(seen.result).toEqual(ok("done"));
});

test.each([
  ["after maxRetryAfterMs in all, it uses attempts", { maxRetryAfterMs: 5_000 }, {}, running, 8],
  ["one attempt is one call", { attempts: 1 }, {}, running, 1],
  ["a run that is not idempotent is not repeated", {}, { idempotent: false }, running, 1],
  ["any other 409 is final", {}, {}, conflict("Stock.OutOfStock"), 1],
])("%s", async (_name, options, runOptions, error, calls) => {
  const operation = vi.fn(() => err(error));
  const seen = watch(retry(options).run(operation, runOptions));
  await pass(60_000);
  expect(seen.result).toEqual(err(error));
  expect(operation).toHaveBeenCalledTimes(calls);
});
