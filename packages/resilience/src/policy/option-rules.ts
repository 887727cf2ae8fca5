import { checkOptions as checkGivenOptions } from "@turnout/core/integration";
import type { OptionRule, OptionRules } from "@turnout/core/integration";

/** Timers fire at once when they are given more than this. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Throws for an unknown option, a bad value, or a missing option that is `required`. */
export function checkOptions<Options extends object>(
  subject: string,
  options: Options,
  rules: OptionRules<Options>,
  required: readonly (keyof Options & string)[] = [],
): void {
  checkGivenOptions(options, rules, subject);
  const missing = required.find((name) => options[name] === undefined);
  if (missing !== undefined) throw new TypeError(`${subject}: ${missing} is required`);
}

export function rule(expected: string, isAllowed: (value: unknown) => boolean): OptionRule {
  return [isAllowed, expected];
}

export function numberRule(expected: string, isAllowed: (value: number) => boolean): OptionRule {
  return [(value: unknown) => typeof value === "number" && isAllowed(value), expected, RangeError];
}

export function oneOf(...choices: readonly string[]): OptionRule {
  const list = choices.map((choice) => `"${choice}"`).join(", ");
  return rule(`one of ${list}`, (value) => choices.includes(value as string));
}

export function count(least: number): OptionRule {
  return numberRule(`a whole number from ${least}`, (n) => Number.isSafeInteger(n) && n >= least);
}

/** A duration that a timer waits for. */
export function delay(least: number): OptionRule {
  return numberRule(
    `milliseconds from ${least} to ${MAX_TIMER_MS}`,
    (ms) => ms >= least && ms <= MAX_TIMER_MS,
  );
}

/** A duration that is only compared with the clock, so it may be longer than a timer's. */
export function period(least: number): OptionRule {
  return numberRule(`milliseconds from ${least} to 1e12`, (ms) => ms >= least && ms <= 1e12);
}

export const fraction = numberRule("above 0 and at most 1", (n) => n > 0 && n <= 1);
export const callback = rule("a function", (value) => typeof value === "function");
export const flag = rule("true or false", (value) => typeof value === "boolean");
/** For an option with options of its own, which are checked where they are used. */
export const nested = rule("an object", (value) => typeof value === "object" && value !== null);
export const text = rule(
  "a non-empty string",
  (value) => typeof value === "string" && value !== "",
);
