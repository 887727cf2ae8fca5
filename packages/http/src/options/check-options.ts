import { checkOptions, messageOf } from "@turnout/core/integration";
import type { OptionRule, OptionRules } from "@turnout/core/integration";
import { BadInput } from "../errors/bad-input.js";
import type { AnyCallOptions } from "./call-options.js";
import type { AnyClientOptions, SharedOptions } from "./client-options.js";

/** Timers fire at once beyond this. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

const isFunction = (value: unknown) => typeof value === "function";
const isObject = (value: unknown) => typeof value === "object" && value !== null;
const hasMethod = (name: string) => (value: Record<string, unknown> | null) =>
  isFunction(value?.[name]);
const upTo = (max: number) => (value: number) =>
  value === Infinity || (typeof value === "number" && value > 0 && value <= max);

const FUNCTION: OptionRule = [isFunction, "a function"];
const POLICY = "a Policy, such as retry() from @turnout/resilience";

function oneOf(...choices: string[]): OptionRule {
  return [(value: string) => choices.includes(value), `one of ${choices.join(", ")}`];
}

const SHARED_RULES: OptionRules<SharedOptions> = {
  headers: null,
  timeoutMs: [upTo(MAX_TIMEOUT_MS), "above 0 and below 2 ** 31, or Infinity for none", RangeError],
  maxBodyBytes: [upTo(Infinity), "a number above 0, or Infinity for no limit", RangeError],
  errors: [
    (errors: unknown) => Array.isArray(errors) && errors.every(hasMethod("is")),
    "a list of error classes",
  ],
  readJson: FUNCTION,
  writeJson: FUNCTION,
  writeQuery: FUNCTION,
  beforeSend: FUNCTION,
  redirect: oneOf("follow", "manual", "error"),
  fetchOptions: [areFetchOptions, "an object without method, headers, body, signal or redirect"],
  unprocessedStatuses: [
    (statuses: unknown) => Array.isArray(statuses) && statuses.every(Number.isInteger),
    "a list of statuses, such as [429]",
  ],
};

const CLIENT_RULES: OptionRules<AnyClientOptions> = {
  baseUrl: null,
  ...SHARED_RULES,
  fetch: FUNCTION,
  policy: [hasMethod("run"), POLICY],
  transport: [hasMethod("send"), "made by undiciTransport() from @turnout/http/undici"],
  auth: [isAuth, "{ bearer, refresh? }, where bearer is a token or a function that gives one"],
};

const CALL_RULES: OptionRules<AnyCallOptions> = {
  json: null,
  body: null,
  form: null,
  query: null,
  params: [isObject, "an object"],
  ...SHARED_RULES,
  as: oneOf("json", "text", "bytes", "stream", "response", "none", "events"),
  schema: [(schema: unknown) => "~standard" in Object(schema), "a Standard Schema, such as zod's"],
  optional: null,
  withResponse: null,
  onStatus: [areStatusHandlers, 'functions by status, from 300 to 599, or by "4xx" and "5xx"'],
  signal: [hasMethod("addEventListener"), "an AbortSignal"],
  idempotent: null,
  key: null,
  policy: [
    (policy: Record<string, unknown> | null) => policy === null || isFunction(policy.run),
    POLICY,
  ],
  progress: [hasMethod("watch"), "made by trackProgress()"],
};

/** Throws for the first bad option of a client. */
export function checkClientOptions(options: AnyClientOptions): void {
  checkOptions(optionsIn(options, CLIENT_RULES), CLIENT_RULES);
}

/** Throws a `BadInput` for the first bad option of a call. */
export function checkCallOptions(options: AnyCallOptions): void {
  try {
    checkOptions(optionsIn(options, CALL_RULES), CALL_RULES);
  } catch (thrown) {
    throw new BadInput("option", messageOf(thrown));
  }
}

/** An instance, such as a handler's context, is passed for its signal and may hold other members. */
function optionsIn(given: object, rules: object): object {
  const options: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(given)) {
    const isOption = given.constructor === Object || Object.hasOwn(rules, name);
    if (isOption && value !== undefined) options[name] = value;
  }
  return options;
}

function isAuth(auth: { bearer?: unknown; refresh?: unknown } | null): boolean {
  const hasBearer = typeof auth?.bearer === "string" || isFunction(auth?.bearer);
  return hasBearer && (auth?.refresh === undefined || isFunction(auth.refresh));
}

function areFetchOptions(init: object): boolean {
  const isOwn = (name: string) => /^(method|headers|body|signal|redirect)$/.test(name);
  return isObject(init) && !Object.keys(init).some(isOwn);
}

function areStatusHandlers(handlers: object | null): boolean {
  return Object.entries(handlers ?? {}).every(
    ([status, handler]) =>
      /^([345]\d\d|[45]xx)$/.test(status) && (handler === undefined || isFunction(handler)),
  );
}
