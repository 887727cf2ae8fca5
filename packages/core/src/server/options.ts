import { show } from "../base/show.js";
import type { DomainError } from "../errors/domain-error.js";
import type { Problem } from "../http/problem.js";
import { isHeader } from "../http/serving/header-text.js";
import { checkProblemOptions, type ProblemOptions } from "../http/serving/problem-options.js";
import { checkSuccessStatus } from "../http/serving/reply.js";
import { checkErrorBody, type ErrorBody } from "./error-body.js";

/** What every adapter can be told. Only `onError` may be async. */
export interface ServerOptions<Request> extends ProblemOptions {
  /**
   * Gives a `DomainError` for something that was thrown, or for a result's error that is not one.
   * `undefined` leaves it a 500.
   */
  readonly mapError?: ((error: unknown, request: Request) => DomainError | undefined) | undefined;
  /** Returns the problem to send instead, or `undefined` to keep it. Its `status` is the response's. */
  readonly editProblem?:
    | ((
        problem: Problem,
        context: { readonly error: unknown; readonly request: Request },
      ) => Problem | undefined)
    | undefined;
  /** Sends every failure in the API's own shape, which is made from the problem. */
  readonly errorBody?: ErrorBody | undefined;
  /** The `WWW-Authenticate` header of a 401. Default: `Bearer`. */
  readonly challenge?: string | ((error: unknown, request: Request) => string) | undefined;
  /** Gives the problem's `traceId`. Default, and after `undefined`: that of a valid `traceparent`. */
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

const HOOKS = ["mapError", "editProblem", "traceId", "onError"] as const;
const NAMES = [
  ...HOOKS,
  "errorBody",
  "challenge",
  "typeBase",
  "statusByKind",
  "statusByCode",
  "maxIssues",
  "successStatus",
  "maxBodyBytes",
];

/** `own` names the options that the caller has taken out, for the message about a misspelt one. */
export function checkOptions<Request>(
  options: RouteOptions<Request> & MountOptions<Request>,
  ...own: string[]
): void {
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name));
  if (unknown)
    throw new TypeError(`There is no option "${unknown}": use ${[...NAMES, ...own].join(", ")}`);
  checkProblemOptions(options);
  checkSuccessStatus("successStatus", options.successStatus);
  for (const name of HOOKS) {
    if (options[name] !== undefined && typeof options[name] !== "function") {
      throw new TypeError(`${name} must be a function, but is ${show(options[name])}`);
    }
  }
  const { errorBody, challenge, maxBodyBytes: limit } = options;
  if (errorBody !== undefined) checkErrorBody(errorBody);
  if (challenge !== undefined && typeof challenge !== "function") checkChallenge(challenge);
  if (limit !== undefined && !(Number.isInteger(limit) && limit >= 1)) {
    throw new RangeError(`maxBodyBytes must be a whole number from 1 up, but is ${show(limit)}`);
  }
}

export function checkChallenge(challenge: unknown): string {
  if (typeof challenge === "string" && challenge && isHeader("www-authenticate", challenge)) {
    return challenge;
  }
  throw new TypeError('challenge must be Latin-1 text on one line, such as Basic realm="shop"');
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
