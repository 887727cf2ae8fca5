import { checkOptions, messageOf } from "@turnout/core/integration";
import type { OptionRule, OptionRules } from "@turnout/core/integration";
import { BadInput } from "../errors/bad-input.js";
import type { MiniCallOptions, MiniClientOptions } from "../mini/client.js";

export type Rules = Readonly<Record<string, OptionRule | null>>;

/** Timers fire at once beyond this. */
export const MAX_TIMEOUT_MS: number = 2 ** 31 - 1;

export const isFunction = (value: unknown): boolean => typeof value === "function";
const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;
export const hasMethod =
  (name: string): ((value: unknown) => boolean) =>
  (value) =>
    isFunction((value as Record<string, unknown> | null)?.[name]);
const upTo = (max: number) => (value: number) =>
  value === Infinity || (typeof value === "number" && value > 0 && value <= max);

const POLICY = "a Policy, such as retry()";

export function oneOf(...choices: string[]): OptionRule {
  return [(value: string) => choices.includes(value), `one of ${choices.join(", ")}`];
}

const SHARED_RULES = {
  headers: null,
  timeoutMs: [upTo(MAX_TIMEOUT_MS), "above 0 and below 2 ** 31, or Infinity", RangeError],
  maxBodyBytes: [upTo(Infinity), "above 0, or Infinity", RangeError],
  errors: [
    (errors: unknown) => Array.isArray(errors) && errors.every(hasMethod("is")),
    "a list of error classes",
  ],
  fetchOptions: [areFetchOptions, "an object without method, headers, body, signal or redirect"],
} satisfies Rules;

/** The options of a mini client. The full client adds to them. */
export const BASIC_CLIENT_RULES: OptionRules<MiniClientOptions> = {
  baseUrl: null,
  ...SHARED_RULES,
  fetch: "function",
  policy: [hasMethod("run"), POLICY],
};

/** The same for a call. */
export const BASIC_CALL_RULES: OptionRules<MiniCallOptions> = {
  json: null,
  body: null,
  query: null,
  writeQuery: "function",
  params: [isObject, "an object"],
  ...SHARED_RULES,
  as: oneOf("json", "text", "bytes", "none"),
  schema: [(schema: unknown): boolean => "~standard" in Object(schema), "a Standard Schema"],
  signal: [hasMethod("addEventListener"), "an AbortSignal"],
  idempotent: null,
  key: null,
  policy: [
    (policy: Record<string, unknown> | null): boolean => policy === null || isFunction(policy.run),
    POLICY,
  ],
};

/** Throws for the first bad option of a client. */
export function checkClientOptions(options: object, rules: Rules): void {
  if (!isObject(options) || options instanceof URL) {
    throw new TypeError("A client takes an object of options: give its URL as { baseUrl }");
  }
  checkOptions(optionsIn(options, rules), rules);
}

/** Throws a `BadInput` for the first bad option of a call. */
export function checkCallOptions(options: object, rules: Rules): void {
  try {
    checkOptions(optionsIn(options, rules), rules);
  } catch (thrown) {
    throw new BadInput("option", messageOf(thrown));
  }
}

/** An instance, such as a handler's context, is passed for its signal and may hold other members. */
function optionsIn(given: object, rules: Rules): object {
  const options: Record<string, unknown> = {};
  for (const name of Object.keys(given)) {
    const value = (given as typeof options)[name];
    const isOption = given.constructor === Object || Object.hasOwn(rules, name);
    if (isOption && value !== undefined) options[name] = value;
  }
  return options;
}

function areFetchOptions(init: object): boolean {
  const isOwn = (name: string) => /^(method|headers|body|signal|redirect)$/.test(name);
  return isObject(init) && !Object.keys(init).some(isOwn);
}
