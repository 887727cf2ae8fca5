import { HttpException } from "@nestjs/common";
import { toProblem } from "@turnout/core/http";
import type { DelegateOptions, Problem, ProblemOptions, RouteOptions } from "@turnout/core/http";
import { Delegator, mergeOptions, Responder } from "@turnout/core/integration";
import { fromHttpException } from "./http-exception.js";
import { log } from "./log.js";
import type { NestRequest, NestResponse } from "./platform.js";
import { resultOptionsOn } from "./result-options.js";
import type { NestAdapter } from "./sender.js";

type Options = RouteOptions<NestRequest> & DelegateOptions<NestRequest>;
export type NestResponder = Responder<NestRequest, NestResponse>;

/** How an app, or one of its routes, answers. Bad options make it throw. */
export class Settings {
  readonly adapter: NestAdapter;
  readonly options: Options;
  /** Those of the options that need no HTTP request. */
  readonly problemOptions: ProblemOptions;
  /** An app has either a responder, which sends problems, or a delegator. */
  readonly responder?: NestResponder;
  readonly delegator?: Delegator<NestRequest>;
  readonly #byController = new WeakMap<object, WeakMap<object, Settings>>();

  constructor(adapter: NestAdapter, options: Options, delegates: boolean) {
    const { mapError, toException, typeBase, statusByKind, statusByCode, maxIssues } = options;
    this.adapter = adapter;
    this.options = options;
    this.problemOptions = { typeBase, statusByKind, statusByCode, maxIssues };
    if (delegates) {
      this.delegator = new Delegator(options, "delegate").with({
        toException: (error) =>
          toException?.(error) ?? (error instanceof HttpException ? error : undefined),
      });
    } else {
      this.responder = new Responder(adapter, options, "delegate").with({
        mapError: (error, request) => mapError?.(error, request) ?? fromHttpException(error),
      });
    }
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
      const options = layers.reduce(mergeOptions, this.options);
      byMethod.set(method, (settings = new Settings(this.adapter, options, !this.responder)));
    }
    return settings;
  }

  /** The problem of a failure outside HTTP, which is logged from status 500 up. */
  problemOutsideHttp(error: unknown, place: string): Problem {
    const problem = toProblem(fromHttpException(error) ?? error, this.problemOptions);
    if (problem.status >= 500) log(place, error, problem);
    return problem;
  }
}
