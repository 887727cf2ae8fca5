import type { AnyCallOptions } from "./call-options.js";
import type { AnyClientOptions, SharedOptions } from "./client-options.js";

type Rule = readonly [holds: (value: never) => boolean, expected: string, fault?: ErrorConstructor];
type Rules<Options> = Readonly<Record<keyof Options, Rule>>;

/** Timers fire at once beyond this. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

const isFunction = (value: unknown) => typeof value === "function";
const isObject = (value: unknown) => typeof value === "object" && value !== null;
const hasMethod = (name: string) => (value: Record<string, unknown> | null) =>
  isFunction(value?.[name]);
const upTo = (max: number) => (value: number) =>
  value === Infinity || (typeof value === "number" && value > 0 && value <= max);

/** For an option that is checked where it is used, or takes any value. */
const ANYTHING: Rule = [() => true, "anything"];
const FUNCTION: Rule = [isFunction, "a function"];
const POLICY = "a Policy, such as retry() from @turnout/resilience";

function oneOf(...choices: string[]): Rule {
  return [(value: string) => choices.includes(value), `one of ${choices.join(", ")}`];
}

const SHARED_RULES: Rules<SharedOptions> = {
  headers: ANYTHING,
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

const CLIENT_RULES: Rules<AnyClientOptions> = {
  baseUrl: ANYTHING,
  ...SHARED_RULES,
  fetch: FUNCTION,
  policy: [hasMethod("run"), POLICY],
  transport: [hasMethod("send"), "made by undiciTransport() from @turnout/http/undici"],
  auth: [isAuth, "{ bearer, refresh? }, where bearer is a token or a function that gives one"],
};

const CALL_RULES: Rules<AnyCallOptions> = {
  json: ANYTHING,
  body: ANYTHING,
  form: ANYTHING,
  query: ANYTHING,
  params: [isObject, "an object"],
  ...SHARED_RULES,
  as: oneOf("json", "text", "bytes", "stream", "response", "none", "events"),
  schema: [(schema: unknown) => "~standard" in Object(schema), "a Standard Schema, such as zod's"],
  optional: ANYTHING,
  withResponse: ANYTHING,
  onStatus: [areStatusHandlers, 'functions by status, from 300 to 599, or by "4xx" and "5xx"'],
  signal: [hasMethod("addEventListener"), "an AbortSignal"],
  idempotent: ANYTHING,
  key: ANYTHING,
  policy: [
    (policy: Record<string, unknown> | null) => policy === null || isFunction(policy.run),
    POLICY,
  ],
  progress: [hasMethod("watch"), "made by trackProgress()"],
};

/** What is wrong with the first bad option of a client, if there is one. */
export function findClientFault(options: AnyClientOptions): Error | undefined {
  return findFault(options, CLIENT_RULES);
}

/** The same for a call. */
export function findCallFault(options: AnyCallOptions): Error | undefined {
  return findFault(options, CALL_RULES);
}

function findFault(options: object, rules: Readonly<Record<string, Rule>>): Error | undefined {
  for (const name of Object.keys(options)) {
    const value: unknown = options[name as never];
    if (value === undefined) continue;
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (rule) {
      const [holds, expected, Fault = TypeError] = rule;
      if (!holds(value as never)) return new Fault(`${name} must be ${expected}`);
    } else if (options.constructor === Object) {
      // An instance, such as a handler's context, is passed for its signal and may hold more.
      return new TypeError(`There is no option "${name}": use ${Object.keys(rules).join(", ")}`);
    }
  }
  return undefined;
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
