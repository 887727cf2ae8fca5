import { HttpException, Logger } from "@nestjs/common";
import type { HttpAdapterHost } from "@nestjs/core";
import { describeError } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import type { DelegateOptions, Problem, ProblemOptions, RouteOptions } from "@turnout/core/http";
import { Delegator, mergeOptions, Responder } from "@turnout/core/integration";
import { toHttpException } from "./delegated-exception.js";
import { fromHttpException } from "./http-exception.js";
import { connectionOf, putHeaders, type NestRequest, type NestResponse } from "./platform.js";
import { resultOptionsOn } from "./result-options.js";
import { senderThrough, type NestAdapter } from "./sender.js";

type Options = RouteOptions<NestRequest> & DelegateOptions<NestRequest>;
type Call = { request?: NestRequest; response?: NestResponse; logsAll?: boolean };
export type NestResponder = Responder<NestRequest, NestResponse>;

const NO_REQUEST: NestRequest = { method: "", originalUrl: "", headers: {}, params: {}, ip: "" };

/** How an app, or one of its routes, answers. Bad options make it throw. */
export class Settings {
  readonly adapter: NestAdapter;
  readonly options: Options;
  /** Those of the options that need no HTTP request. */
  readonly problemOptions: ProblemOptions;
  /** Sends successes and problems. An app that delegates has none. */
  readonly responder: NestResponder | undefined;
  /** For whatever is left to Nest to send. */
  readonly delegator: Delegator<NestRequest>;
  readonly #byController = new WeakMap<object, WeakMap<object, Settings>>();

  static ofApp(host: HttpAdapterHost, options: Options, delegates: boolean): Settings {
    const adapter: NestAdapter = {
      connectionOf,
      ...senderThrough(host),
      log: (error, problem, { method }) => log(`${method} ${problem.instance}`, error, problem),
    };
    return new Settings(adapter, options, delegates);
  }

  private constructor(adapter: NestAdapter, options: Options, delegates: boolean) {
    const { mapError, toException, successStatus } = options;
    const { typeBase, statusByKind, statusByCode, maxIssues } = options;
    this.adapter = adapter;
    this.options = options;
    this.problemOptions = { typeBase, statusByKind, statusByCode, maxIssues };
    this.responder = delegates
      ? undefined
      : new Responder(adapter, options, "delegate").with({
          mapError: (error, request) => mapError?.(error, request) ?? fromHttpException(error),
        });
    this.delegator = new Delegator(delegates ? options : { successStatus }, "delegate").with({
      toException: (error) =>
        toException?.(error) ?? (error instanceof HttpException ? error : undefined),
    });
  }

  /** These settings with those of a controller and of its method on top. */
  ofRoute(controller: object, method: object): Settings {
    let byMethod = this.#byController.get(controller);
    if (byMethod === undefined) this.#byController.set(controller, (byMethod = new WeakMap()));
    let settings = byMethod.get(method);
    if (settings === undefined) {
      // Nest has set any other code by now, but a 200 that was asked for looks like none.
      const asked =
        Reflect.getMetadata("__httpCode__", method) === 200 ? { successStatus: 200 } : {};
      const layers: Options[] = [resultOptionsOn(controller), resultOptionsOn(method), asked];
      settings = new Settings(
        this.adapter,
        layers.reduce(mergeOptions, this.options),
        !this.responder,
      );
      byMethod.set(method, settings);
    }
    return settings;
  }

  /** The problem of a failure outside HTTP, which is logged from status 500 up. */
  problemOutsideHttp(error: unknown, place: string): Problem {
    const problem = toProblem(fromHttpException(error) ?? error, this.problemOptions);
    if (problem.status >= 500) log(place, error, problem);
    return problem;
  }

  /** The app's own exception for a failure, or else Nest's usual one. */
  delegate(
    error: unknown,
    place: string,
    { request = NO_REQUEST, response, logsAll }: Call = {},
  ): unknown {
    return this.delegator.exceptionFor(error, request, (usual) => {
      // Nest's filter neither logs an `HttpException`, nor takes headers from one.
      if (logsAll || usual.status >= 500) log(place, usual.cause, { status: usual.status });
      if (response && !connectionOf(response).headersSent) putHeaders(response, usual.headers);
      return toHttpException(usual);
    });
  }
}

export function log(
  place: string,
  error: unknown,
  { status, traceId }: Partial<Problem> = {},
): true {
  const heading = [place, "failed", status && `with ${status}`, traceId && `(trace ${traceId})`];
  new Logger("Turnout").error(heading.filter(Boolean).join(" "), describeError(error));
  return true;
}
