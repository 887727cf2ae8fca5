import type { OptionRules } from "@turnout/core/integration";
import type { AnyCallOptions } from "../options/call-options.js";
import { BASIC_CALL_RULES, BASIC_CLIENT_RULES } from "../options/check-options.js";
import { hasMethod, isFunction, oneOf } from "../options/check-options.js";
import type { AnyClientOptions } from "../options/client-options.js";

const SHARED_RULES = {
  readJson: "function",
  writeJson: "function",
  writeQuery: "function",
  beforeSend: "function",
  redirect: oneOf("follow", "manual", "error"),
  unprocessedStatuses: [
    (statuses: unknown) => Array.isArray(statuses) && statuses.every(Number.isInteger),
    "a list of statuses, such as [429]",
  ],
} as const;

export const CLIENT_RULES: OptionRules<AnyClientOptions> = {
  ...BASIC_CLIENT_RULES,
  ...SHARED_RULES,
  transport: [hasMethod("send"), "made by undiciTransport()"],
  auth: [isAuth, "{ bearer, refresh? }, where bearer is a token or a function"],
};

export const CALL_RULES: OptionRules<AnyCallOptions> = {
  ...BASIC_CALL_RULES,
  ...SHARED_RULES,
  form: null,
  as: oneOf("json", "text", "bytes", "stream", "response", "none", "events"),
  reconnect: "boolean",
  optional: null,
  withResponse: null,
  onStatus: [areStatusHandlers, 'functions by status, from 300 to 599, or by "4xx" and "5xx"'],
  progress: [hasMethod("watch"), "made by trackProgress()"],
};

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
