import type { CallOptions } from "./call-options.js";
import type { ClientOptions } from "./client-options.js";

type Options = CallOptions & ClientOptions;
type Rule = readonly [holds: (value: never) => boolean, expected: string, fault?: ErrorConstructor];

/** Timers fire at once beyond this. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;
const READ_AS = ["json", "text", "bytes", "stream", "response", "none"];

const isFunction = (value: unknown) => typeof value === "function";
const hasMethod = (name: string) => (value: Record<string, unknown> | null) =>
  isFunction(value?.[name]);
const upTo = (max: number) => (value: number) =>
  value === Infinity || (typeof value === "number" && value > 0 && value <= max);

const RULES: Readonly<Partial<Record<keyof Options, Rule>>> = {
  timeoutMs: [upTo(MAX_TIMEOUT_MS), "above 0 and below 2 ** 31, or Infinity for none", RangeError],
  maxBodyBytes: [upTo(Infinity), "a number above 0, or Infinity for no limit", RangeError],
  errors: [
    (errors: unknown) => Array.isArray(errors) && errors.every(hasMethod("is")),
    "a list of error classes",
  ],
  readJson: [isFunction, "a function"],
  writeJson: [isFunction, "a function"],
  fetch: [isFunction, "a function"],
  policy: [hasMethod("run"), "a Policy, such as retry() from @turnout/resilience"],
  transport: [hasMethod("send"), "made by undiciTransport() from @turnout/http/undici"],
  auth: [isAuth, "{ bearer, refresh? }, where bearer is a token or a function that gives one"],
  as: [(as: string) => READ_AS.includes(as), `one of ${READ_AS.join(", ")}`],
  schema: [(schema: unknown) => "~standard" in Object(schema), "a Standard Schema, such as zod's"],
  signal: [hasMethod("addEventListener"), "an AbortSignal"],
  params: [(params: unknown) => typeof params === "object" && params !== null, "an object"],
  onStatus: [areStatusHandlers, 'functions by status, from 300 to 599, or by "4xx" and "5xx"'],
};

/** What is wrong with the first bad option of a client or a call, if there is one. */
export function findFault(options: Options): Error | undefined {
  for (const name of Object.keys(options) as (keyof Options)[]) {
    const rule = RULES[name];
    if (rule === undefined || options[name] === undefined) continue;
    const [holds, expected, Fault = TypeError] = rule;
    if (!holds(options[name] as never)) return new Fault(`${name} must be ${expected}`);
  }
  return undefined;
}

function isAuth(auth: { bearer?: unknown; refresh?: unknown } | null): boolean {
  const hasBearer = typeof auth?.bearer === "string" || isFunction(auth?.bearer);
  return hasBearer && (auth?.refresh === undefined || isFunction(auth.refresh));
}

function areStatusHandlers(handlers: object | null): boolean {
  return Object.entries(handlers ?? {}).every(
    ([status, handler]) =>
      /^([345]\d\d|[45]xx)$/.test(status) && (handler === undefined || isFunction(handler)),
  );
}
