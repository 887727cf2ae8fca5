/** Throws when an option's value is not allowed. `label` names the option for the message. */
export type Rule = (value: unknown, label: string) => void;

/** A rule for every option, so that none can be added without one. */
export type Rules<Options> = { readonly [Name in keyof Options]-?: Rule };

/** Timers fire at once when they are given more than this. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Refuses unknown options, bad values, and a missing option that is `required`. */
export function checkOptions<Options extends object>(
  label: string,
  options: Options,
  rules: Rules<Options>,
  required: readonly (keyof Options)[] = [],
): void {
  if (typeof options !== "object" || options === null) {
    throw new TypeError(`${label} takes an object of options, but got ${show(options)}`);
  }
  const names = Object.keys(rules) as (keyof Options & string)[];
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(rules, name));
  if (unknown !== undefined) {
    throw new TypeError(`${label} has no option "${unknown}": it takes ${names.join(", ")}`);
  }
  for (const name of names) {
    if (options[name] !== undefined || required.includes(name)) {
      rules[name](options[name], `${label}: ${name}`);
    }
  }
}

export function rule(expected: string, isAllowed: (value: unknown) => boolean): Rule {
  return (value, label) => {
    if (!isAllowed(value))
      throw new TypeError(`${label} must be ${expected}, but is ${show(value)}`);
  };
}

export function numberRule(expected: string, isAllowed: (value: number) => boolean): Rule {
  return (value, label) => {
    if (typeof value === "number" && isAllowed(value)) return;
    const Refusal = typeof value === "number" ? RangeError : TypeError;
    throw new Refusal(`${label} must be ${expected}, but is ${show(value)}`);
  };
}

export function oneOf(...choices: readonly string[]): Rule {
  return rule(`one of ${choices.map(show).join(", ")}`, (value) =>
    choices.includes(value as string),
  );
}

export function count(least: number): Rule {
  return numberRule(`a whole number from ${least}`, (n) => Number.isSafeInteger(n) && n >= least);
}

/** A duration that a timer waits for. */
export function delay(least: number): Rule {
  return numberRule(
    `milliseconds from ${least} to ${MAX_TIMER_MS}`,
    (ms) => ms >= least && ms <= MAX_TIMER_MS,
  );
}

/** A duration that is only compared with the clock, so it may be longer than a timer's. */
export function period(least: number): Rule {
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

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
