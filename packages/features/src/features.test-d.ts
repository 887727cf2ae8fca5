import {
  AsyncResult,
  defineError,
  err,
  ok,
  type CancelledError,
  type Result,
  type TelemetryListener,
  type ValidationError,
} from "@turnout/core";
import { createFeatures, sampleSuccesses, type Feature, type StageName } from "@turnout/features";
import { expectTypeOf } from "vitest";
import { z } from "zod";

class Invalid extends defineError("Invalid", { kind: "validation", message: "Invalid" }) {}
class Missing extends defineError("Missing", { kind: "not-found", message: "Missing" }) {}
class Banned extends defineError("Banned", { kind: "forbidden", message: "Banned" }) {}
class Taken extends defineError("Taken", { kind: "conflict", message: "Taken" }) {}

declare const listener: TelemetryListener;
declare const signal: AbortSignal;
declare const body: unknown;

const { query, mutation } = createFeatures({
  onEvent: [
    listener,
    sampleSuccesses(0.1, listener),
    sampleSuccesses(0.1, (event) => expectTypeOf(event.durationMs).toEqualTypeOf<number>()),
    (event) => expectTypeOf(event.fields.failedStage).toEqualTypeOf<StageName | undefined>(),
  ],
  traceId: undefined,
  service: { name: "orders", version: process.env.VERSION },
});
createFeatures({ onEvent: sampleSuccesses(0.1, listener) });

// Each stage's output is typed for the next, and the errors are the union of the stages'.
const place = mutation("place")
  .validate((text: string) => (text ? ok({ id: Number(text) }) : err(new Invalid())))
  .requirements(async ({ id }) => {
    if (id === 0) return err(new Missing());
    if (id === 1) return err(new Banned());
    return ok({ name: "Ada" });
  })
  .execute((customer, { input }) => {
    expectTypeOf(customer).toEqualTypeOf<{ name: string }>();
    expectTypeOf(input).toEqualTypeOf<{ id: number }>();
    return AsyncResult.from(input.id > 9 ? err(new Taken()) : ok(new Date()));
  })
  .sideEffect("email", (value, { input, requirements }) => {
    expectTypeOf(value).toEqualTypeOf<Date>();
    expectTypeOf(input).toEqualTypeOf<{ id: number }>();
    expectTypeOf(requirements).toEqualTypeOf<{ name: string }>();
    return err("a side effect's error is not the feature's");
  });

type PlaceError = Invalid | Missing | Banned | Taken;
expectTypeOf(place("1")).toEqualTypeOf<AsyncResult<Date, PlaceError>>();
expectTypeOf(place("1", { signal })).toEqualTypeOf<
  AsyncResult<Date, PlaceError | CancelledError>
>();
expectTypeOf(ok("1").toAsync().andThen(place)).toEqualTypeOf<AsyncResult<Date, PlaceError>>();
expectTypeOf(place).toExtend<Feature<string, Date, PlaceError>>();
// @ts-expect-error The input is the first stage's.
place(1);

// A schema takes anything, so that a request's body needs no cast.
const find = query("find")
  .validate(z.object({ id: z.coerce.number() }))
  .execute(({ id }) => ok(id));
expectTypeOf(find).toEqualTypeOf<Feature<unknown, number, ValidationError>>();
find(body);

// Stages may be left out.
const double = query("double").execute((n: number, { input, signal }) => {
  expectTypeOf(input).toEqualTypeOf<number>();
  expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
  return ok(n * 2);
});
expectTypeOf(double).toEqualTypeOf<Feature<number, number, never>>();

const rename = mutation("rename")
  .requirements((id: number) => (id ? ok("name") : err(new Missing())))
  .execute((name, { input }) => ok({ name, input }));
expectTypeOf(rename(1)).toEqualTypeOf<AsyncResult<{ name: string; input: number }, Missing>>();

const create = mutation("create")
  .validate(z.string())
  .execute((name) => ok(name));
expectTypeOf(create(body)).toEqualTypeOf<AsyncResult<string, ValidationError>>();

// So may the input.
expectTypeOf(query("now").execute(() => ok(1))()).toEqualTypeOf<AsyncResult<number, never>>();
const list = query("list").execute((_input, { signal }) => ok(signal.aborted));
expectTypeOf(list()).toEqualTypeOf<AsyncResult<boolean, never>>();

// A generator function is a stage like any other.
declare function load(id: number): AsyncResult<string, Missing>;
const generated = query("generated")
  .validate(z.number())
  .execute(
    AsyncResult.fn(async function* (id: number) {
      return ok((yield* load(id)).length);
    }),
  );
expectTypeOf(generated).toEqualTypeOf<Feature<unknown, number, ValidationError | Missing>>();

// A wrapper that is generic in the types needs no cast.
function wrap<Input, T, E>(stage: (input: Input) => Result<T, E>): Feature<Input, T, E> {
  return query("wrapped").execute(stage);
}

const validated = mutation("wrong").validate(z.string());
// @ts-expect-error A stage must take what the one before it gives.
validated.execute((n: number) => ok(n));
// @ts-expect-error A stage must return a result.
validated.execute(() => 5);
// @ts-expect-error Stages come in order.
validated.requirements(() => ok()).validate(z.string());
// @ts-expect-error There is no feature until there is an execute stage.
validated("text");
// @ts-expect-error A query has no requirements.
query("wrong").requirements(() => ok());
// @ts-expect-error A query has no side effects.
double.sideEffect("email", () => {});
