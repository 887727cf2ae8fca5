import { isOption } from "../base/brand.js";
import type { Fix, ForOptionStep } from "../outcomes/advice.js";
import type { Hinted, OptionLike, OptionStep } from "../outcomes/hints.js";
import type { AnyOption, None, Option, SomeOf } from "../outcomes/option.js";
import { start, type GenArguments } from "./body.js";
import { close } from "./sync.js";

type Running = Generator<unknown, unknown, unknown>;

/**
 * Makes a reusable function from a generator, in which `yield*` unwraps an option or returns `none`
 * early. Inside `Result.fn`, write `yield* option.toResult(error)`.
 */
export function fn<
  Args extends unknown[],
  O extends Fix<ForOptionStep, OptionLike>,
  Hint = unknown,
>(
  body: (...args: Args) => Generator<None, OptionStep<O, Hint>, unknown>,
): (...args: Args) => Option<Hinted<SomeOf<O>, Hint>>;
export function fn(body: (...args: never) => Running): unknown {
  return function (this: unknown, ...args: never) {
    return run(body.apply(this, args));
  };
}

/** Runs a generator once, binding `this`: `Option.gen(this, function* () { ... })`. */
export function gen<Self, O extends Fix<ForOptionStep, OptionLike>, Hint = unknown>(
  self: Self,
  body: (this: Self) => Generator<None, OptionStep<O, Hint>, unknown>,
): Option<Hinted<SomeOf<O>, Hint>>;
/** Runs a generator once, as `fn` would. */
export function gen<O extends Fix<ForOptionStep, OptionLike>, Hint = unknown>(
  body: () => Generator<None, OptionStep<O, Hint>, unknown>,
): Option<Hinted<SomeOf<O>, Hint>>;
export function gen(...args: GenArguments<Running>): unknown {
  return run(start(args));
}

function run(generator: Running): AnyOption {
  const { done, value } = generator.next();
  // An async generator's steps are promises, with no `done`, so closing it would never end.
  if (done === false) close(generator);
  if (isOption(value) && (done || !value.some)) return value;
  throw new TypeError("A generator body must use yield* on options, and return an Option");
}
