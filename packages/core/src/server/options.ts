import { checkOptions, type OptionRules } from "../base/check-options.js";
import type { DomainError } from "../errors/domain-error.js";
import type { Problem } from "../http/problem.js";
import { isHeader } from "../http/serving/header-text.js";
import { checkProblemOptions, type ProblemOptions } from "../http/serving/problem-options.js";
import { checkSuccessStatus } from "../http/serving/reply.js";
import type { DelegateOptions } from "./delegator.js";
import { checkErrorBody, type ErrorBody } from "./error-body.js";

/** The options of every adapter. Only `onError` may be async. */
export interface ServerOptions<Request> extends ProblemOptions {
  /**
   * Maps a thrown value, or a result's error that is not a `DomainError`, to a `DomainError`.
   * Return `undefined` to keep the 500.
   */
  readonly mapError?: ((error: unknown, request: Request) => DomainError | undefined) | undefined;
  /** Returns the problem to send instead, or `undefined` to keep it. Its `status` is the response's. */
  readonly editProblem?:
    | ((
        problem: Problem,
        context: { readonly error: unknown; readonly request: Request },
      ) => Problem | undefined)
    | undefined;
  /** Sends every failure in a custom format, built from the problem details. */
  readonly errorBody?: ErrorBody | undefined;
  /** The `WWW-Authenticate` header of a 401. Default: `Bearer`. */
  readonly challenge?: string | ((error: unknown, request: Request) => string) | undefined;
  /** Returns the problem's `traceId`. Default, or on `undefined`: from a valid `traceparent`. */
  readonly traceId?: ((request: Request) => string | undefined) | undefined;
  /**
   * Receives the real error of each failure from status 500 up, and of each failure after the
   * headers were sent. Default: it is logged.
   */
  readonly onError?:
    | ((
        error: unknown,
        context: { readonly problem: Problem; readonly request: Request },
      ) => unknown)
    | undefined;
}

/** `ServerOptions` for one route. */
export interface RouteOptions<Request> extends ServerOptions<Request> {
  /** The status of a success, unless its `Reply` has one. Default: 200, or 204 for `undefined`. */
  readonly successStatus?: number | undefined;
}

/** `ServerOptions` for `mount`. */
export interface MountOptions<Request> extends ServerOptions<Request> {
  /** A larger request body is answered with 413. Default: 1 MiB, or Fastify's `bodyLimit`. */
  readonly maxBodyBytes?: number | undefined;
}

export type AllOptions<Request> = RouteOptions<Request> & MountOptions<Request>;

const CHALLENGE = 'Latin-1 text on one line, such as Basic realm="shop"';

/** Those without a rule have members to check, or are checked for `toProblem` and replies too. */
const SERVER_RULES: OptionRules<AllOptions<unknown>> = {
  mapError: "function",
  editProblem: "function",
  traceId: "function",
  onError: "function",
  errorBody: null,
  challenge: [(value) => typeof value === "function" || isChallenge(value), CHALLENGE],
  typeBase: null,
  statusByKind: null,
  statusByCode: null,
  maxIssues: null,
  successStatus: null,
  maxBodyBytes: [
    (n: number) => Number.isInteger(n) && n >= 1,
    "a whole number from 1 up",
    RangeError,
  ],
};

export const DELEGATE_RULES: OptionRules<DelegateOptions<unknown>> = {
  toException: "function",
  challenge: SERVER_RULES.challenge,
  statusByKind: null,
  statusByCode: null,
  maxIssues: null,
  successStatus: null,
};

/** `own` names the options that the caller has taken out, for the message about a misspelt one. */
export function checkServerOptions<Request>(
  options: AllOptions<Request>,
  own: readonly string[] = [],
  rules: OptionRules<Record<string, unknown>> = SERVER_RULES,
): void {
  for (const name of own) rules = { ...rules, [name]: null };
  checkOptions(options, rules);
  checkProblemOptions(options);
  checkSuccessStatus("successStatus", options.successStatus);
  if (options.errorBody !== undefined) checkErrorBody(options.errorBody);
}

export function checkChallenge(challenge: unknown): string {
  if (isChallenge(challenge)) return challenge;
  throw new TypeError(`challenge must be ${CHALLENGE}`);
}

function isChallenge(value: unknown): value is string {
  return typeof value === "string" && value !== "" && isHeader("www-authenticate", value);
}

/** Status overrides add up, and any other option that is set replaces the default. */
export function mergeOptions<Options extends ProblemOptions>(
  defaults: Options,
  overrides: Options,
): Options {
  const merged = { ...defaults };
  for (const key in overrides) {
    const value = overrides[key];
    if (value === undefined) continue;
    const addsUp = key === "statusByKind" || key === "statusByCode";
    merged[key] = addsUp ? { ...defaults[key], ...value } : value;
  }
  return merged;
}
