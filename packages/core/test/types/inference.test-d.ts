import {
  AsyncResult,
  err,
  errAsync,
  none,
  ok,
  okAsync,
  Option,
  Result,
  some,
  type AnyResult,
  type AwaitableResult,
  type DomainError,
  type Err,
  type ErrorOf,
  type Filled,
  type Ok,
  type ValueOf,
} from "@turnout/core";
import { produce } from "immer";
import {
  Absent,
  branchy,
  Missing,
  Other,
  other,
  OutOfStock,
  typeOf,
  type Three,
} from "./fixtures.js";

interface Order {
  status: "new" | "paid";
  line?: [sku: string, quantity: number];
}

const result = branchy(0);
const pending = result.toAsync();
const option = result.toOption();

// A declared type reaches the `ok` inside every step.
declare const order: Result<Order, Three>;
export const steps: Result<Order, Three>[] = [
  result.andThen(() => ok({ status: "paid" })),
  result.andThen((n) => (n ? ok({ status: "paid", line: ["A", n] }) : err(new Missing()))),
  result.andThen(() => result.andThen(() => ok({ status: "paid" }))),
  result.map(() => ({ status: "paid" })),
  result.and(ok({ status: "paid" })),
  order.orElse(() => ok({ status: "new" })),
  order.or(ok({ status: "new" })),
  order.recover("Test.Missing", () => ok({ status: "new" })),
  Result.gen(function* () {
    return ok({ status: "paid", line: ["A", yield* result] });
  }),
];
export const asyncSteps: AsyncResult<Order, Three>[] = [
  okAsync({ status: "paid" }),
  errAsync(new Missing()),
  AsyncResult.from(ok({ status: "paid" })),
  pending.andThen(() => ok({ status: "paid" })),
  pending.andThen(async (n) => (n ? ok({ status: "paid" }) : err(new Missing()))),
  pending.andThen(() => okAsync({ status: "paid" })),
  pending.andThen(() => pending.andThen(() => ok({ status: "paid" }))),
  pending.map(async () => ({ status: "paid" })),
  pending.and(okAsync({ status: "paid" })),
  order.toAsync().orElse(async () => ok({ status: "new" })),
  order.toAsync().or(ok({ status: "new" })),
  order.toAsync().recover("Test.Missing", async () => ok({ status: "new" })),
  AsyncResult.gen(async function* () {
    return ok({ status: "paid", line: ["A", yield* pending] });
  }),
];
export const optionSteps: Option<Order>[] = [
  option.andThen((n) => (n ? some({ status: "paid" }) : none)),
  option.and(some({ status: "paid" })),
  order.toOption().orElse(() => some({ status: "new" })),
  order.toOption().or(some({ status: "new" })),
  Option.gen(function* () {
    return some({ status: "paid", line: ["A", yield* option] });
  }),
];
export async function returned(): Promise<Result<Order, Three>> {
  return pending.andThen(() => ok({ status: "paid" }));
}
export async function awaited(): Promise<Result<Order, Three>> {
  return await pending.andThen(() => ok({ status: "paid" }));
}
export const lists: Result<Order[], Three> = Result.traverse([1], () => ok({ status: "paid" }));
export const asyncLists: AsyncResult<Order[], Three> = AsyncResult.traverse([1], async () =>
  ok({ status: "paid" }),
);
export const functions: ((n: number) => Result<Order, Three>)[] = [
  Result.fn(function* () {
    return ok({ status: "paid" });
  }),
  Result.fn(function* (n) {
    return ok({ status: "paid", line: ["A", yield* branchy(n)] });
  }),
  Result.fn(function* (n: number) {
    return ok({ status: "paid", line: ["A", yield* branchy(n)] });
  }),
];
export const asyncFunction: (n: number) => AsyncResult<Order, Three> = AsyncResult.fn(
  async function* (n: number) {
    return ok({ status: "paid", line: ["A", yield* branchy(n)] });
  },
);

// It guides, and neither excuses a wrong type nor refuses an assertion.
// @ts-expect-error there is no such status
export const wrongValue: Result<Order, Three> = result.andThen(() => ok({ status: "lost" }));
// @ts-expect-error the step's error is not declared
export const wrongError: Result<string, Three> = result.andThen(other);
// @ts-expect-error a step has to give a result
export const bare: Result<number, Three> = result.andThen(() => 1);
// @ts-expect-error a response has `ok` too
result.andThen(() => ({ ok: true, value: 1 }));
export const asserted = result.andThen((n) => ok<unknown>(n)) as Result<Order, Three>;
typeOf(result.andThen(() => ok({ status: "paid" }))).is<Result<{ status: string }, Three>>();

// A step whose type is a union of every awaitable form loses none of them.
declare const mixedStep: () =>
  Ok<1> | PromiseLike<Result<2, "a">> | AsyncResult<3, "b"> | Promise<Err<"c">>;
typeOf(okAsync().andThen(mixedStep)).is<AsyncResult<1 | 2 | 3, "a" | "b" | "c">>();

// `ok` can be passed on.
typeOf([1].map(ok)).is<Ok<number>[]>();
typeOf(Promise.resolve(1).then(ok)).is<Promise<Ok<number>>>();
typeOf([1].map(okAsync)).is<AsyncResult<number, never>[]>();
typeOf(result.andThen(ok)).is<Result<number, Three>>();
export const wrapAll = <T>(items: T[]): Ok<T>[] => items.map(ok);
typeOf(ok()).is<Ok<void>>();
typeOf(okAsync()).is<AsyncResult<void, never>>();
typeOf(ok([1].at(0))).is<Ok<number | undefined>>();
export const firstFailure = [result].find((each) => !each.ok) ?? ok();
// @ts-expect-error the value is missing
export const withoutValue: Result<number> = ok();
// @ts-expect-error the value is missing
ok<number>();

// An error that was made without a declared type fits a mutable one, and keeps its literals.
type Invalid = { type: "invalid"; fields: string[]; nested: { at: number[] }[] };
const invalid = { type: "invalid", fields: ["a"], nested: [{ at: [1] }] } satisfies Invalid;
const made = err({ type: "invalid", fields: ["a"], nested: [{ at: [1] }] });
export const fits: Err<Invalid> = made;
typeOf(made.error.type).is<typeof invalid.type>();
const others = [
  Result.okIf(true, { fields: ["a"] }),
  Result.fromNullable(1, { fields: ["a"] }),
  ok(1).ensure(Boolean, { fields: ["a"] }),
  ok(1).ensure(Boolean, () => ({ fields: ["a"] })),
  option.toResult({ fields: ["a"] }),
  await errAsync({ fields: ["a"] }),
];
export const othersFit: Result<unknown, { fields: string[] }>[] = others;
export const anything = <E>(error: E, thrown: unknown): [Err<E>, Err<unknown>] => [
  err(error),
  err(thrown),
];

// A parameter has the type that is written or declared for it, and is otherwise unknown.
const defaulted = Result.fn(function* (n: number = 1) {
  return ok(yield* branchy(n));
});
typeOf(defaulted).is<(n?: number) => Result<number, Three>>();
const partly = AsyncResult.fn(async function* (sku: string, quantity: number = 1) {
  return ok([sku, quantity] as const);
});
typeOf(partly).is<
  (sku: string, quantity?: number) => AsyncResult<readonly [string, number], never>
>();
const optional = Option.fn(function* (text: string = "") {
  return some(text);
});
typeOf(optional).is<(text?: string) => Option<string>>();
const untyped = Result.fn(function* (first, second) {
  return ok([first, second]);
});
typeOf(untyped).is<(first: unknown, second: unknown) => Result<unknown[], never>>();
typeOf(
  Result.fn(function* (input) {
    return ok(input);
  }),
).is<(input: unknown) => Result<unknown, never>>();
typeOf(
  Result.fn(function* (...args) {
    return ok(args);
  }),
).is<(...args: unknown[]) => Result<unknown[], never>>();
typeOf(
  Result.fn(function* (a: string, b) {
    return ok([a, b]);
  }),
).is<(a: string, b: unknown) => Result<unknown[], never>>();
typeOf(
  AsyncResult.fn(async function* (input) {
    return ok(input);
  }),
).is<(input: unknown) => AsyncResult<unknown, never>>();
typeOf(
  AsyncResult.fn(async function* (...args) {
    return ok(args);
  }),
).is<(...args: unknown[]) => AsyncResult<unknown[], never>>();
typeOf(
  AsyncResult.fn(async function* (a: string, b) {
    return ok([a, b]);
  }),
).is<(a: string, b: unknown) => AsyncResult<unknown[], never>>();
typeOf(
  Option.fn(function* (input) {
    return some(input);
  }),
).is<(input: unknown) => Option<unknown>>();
typeOf(
  Option.fn(function* (...args) {
    return some(args);
  }),
).is<(...args: unknown[]) => Option<unknown[]>>();
typeOf(
  Option.fn(function* (a: string, b) {
    return some([a, b]);
  }),
).is<(a: string, b: unknown) => Option<unknown[]>>();
export const declared: (options?: { count?: number }) => Result<number | undefined> = Result.fn(
  function* (options = {}) {
    return ok(options.count);
  },
);
export function forward<Args extends unknown[], T>(
  body: (...args: Args) => Generator<Err<Other>, Ok<T>>,
): (...args: Args) => Result<T, Other> {
  return Result.fn(body);
}

export class Shop {
  readonly #count = 1;

  sync(): Result<string, Other> {
    return Result.gen(this, function* () {
      return other(this.#count);
    });
  }

  async(): AsyncResult<Order, Three> {
    return AsyncResult.gen(this, async function* () {
      return ok({ status: "paid", line: ["A", yield* branchy(this.#count)] });
    });
  }

  option(): Option<number> {
    return Option.gen(this, function* () {
      return some(this.#count);
    });
  }
}

// `recover` removes only the codes that it surely handles.
declare const list: ("Test.Missing" | "Test.Absent")[];
declare const either: "Test.Missing" | "Test.Absent";
const fixed = ["Test.Missing", "Test.Absent"] as const;
typeOf(result.recover(list, (error) => ok(error))).is<Result<number | Missing | Absent, Three>>();
typeOf(pending.recover(list, () => ok(0))).is<AsyncResult<number, Three>>();
typeOf(result.recover(either, () => ok(0))).is<Result<number, Three>>();
typeOf(result.recover([either, "Stock.OutOfStock"], () => ok(0))).is<
  Result<number, Missing | Absent>
>();
typeOf(result.recover(["Stock.OutOfStock", ...list], () => ok(0))).is<
  Result<number, Missing | Absent>
>();
typeOf(result.recover(fixed, () => ok(0))).is<Result<number, OutOfStock>>();
typeOf((result as Result<number>).recover(String(1), () => ok(0))).is<
  Result<number, DomainError>
>();

// A class stands for its instance, and an async `ensure` awaits its error.
typeOf(Result.fromNullable([1].at(0), Missing)).is<Result<number, Missing>>();
typeOf(Result.okIf(true, Missing)).is<Result<void, Missing>>();
typeOf(option.toResult(Missing)).is<Result<number, Missing>>();
typeOf(result.ensure(Boolean, Other)).is<Result<number, Three | Other>>();
typeOf(pending.ensure(Boolean, Other)).is<AsyncResult<number, Three | Other>>();
typeOf(pending.ensure(Boolean, async () => new Other())).is<AsyncResult<number, Three | Other>>();
// @ts-expect-error this class needs data
Result.fromNullable(1, OutOfStock);

// Results and options go into an immer draft, and come out of it.
declare const state: { order: Result<Order, Three>; count: Result<number>; note: Option<string> };
produce(state, (draft) => {
  draft.order = ok({ status: "paid" });
  draft.order = err(new OutOfStock({ sku: "A", left: 1 }));
  draft.order = order;
  draft.count = draft.count.map((n) => n + 1);
  draft.note = some("gift");
  steps.push(draft.order);
});

// A declared type that is itself still being worked out guides nothing, and gets in no one's way.
const started = <R extends AwaitableResult>(result: R): AsyncResult<ValueOf<R>, ErrorOf<R>> =>
  AsyncResult.from(result);
const followed = <N extends AnyResult>(next: () => N): Result<ValueOf<N>, ErrorOf<N>> =>
  ok().andThen(next);
type Listed<T> = T extends unknown[] ? T : T[];
const listed = <T>(list: Listed<T>): Result<Listed<T>, never> => ok().andThen(() => ok(list));
const each = <N extends AnyResult>(step: () => N): Result<ValueOf<N>[], ErrorOf<N>> =>
  Result.traverse([] as number[], step);
const shaped = <C extends object, T>(items: C, value: T): Result<Filled<C, T>, never> =>
  Result.traverse(items, (): Ok<T> => ok(value));
