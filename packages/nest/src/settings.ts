import { Logger } from "@nestjs/common";
import type { HttpAdapterHost } from "@nestjs/core";
import { describeError } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import type { Problem, ProblemOptions, RouteOptions } from "@turnout/core/http";
import { mergeOptions, Responder, type ServerAdapter } from "@turnout/core/integration";
import { isForCaller, recognise } from "./framework-failures.js";
import { fromHttpException } from "./http-exception.js";
import { connectionOf, type NestRequest, type NestResponse } from "./platform.js";
import { resultOptionsOn } from "./result-options.js";
import { Sender } from "./sender.js";

type Adapter = ServerAdapter<NestRequest, NestResponse>;
type Options = RouteOptions<NestRequest>;

const HTTP_CODE = "__httpCode__";

/** How an app, or one of its routes, answers. Bad options make it throw. */
export class Settings {
  readonly options: Options;
  /** Those of the options that need no HTTP request. */
  readonly problemOptions: ProblemOptions;
  readonly responder: Responder<NestRequest, NestResponse>;
  readonly #adapter: Adapter;
  readonly #byController = new WeakMap<object, WeakMap<object, Settings>>();

  static ofApp(host: HttpAdapterHost, options: Options): Settings {
    const sender = new Sender(host);
    const adapter: Adapter = {
      connectionOf,
      send: (answer, response) => sender.send(answer, response),
      retract: (response) => sender.retract(response),
      recognise,
      isForCaller,
      log: (error, problem, { method }) => log(`${method} ${problem.instance}`, error, problem),
    };
    return new Settings(adapter, options);
  }

  private constructor(adapter: Adapter, options: Options) {
    const { mapError, typeBase, statusByKind, statusByCode, maxIssues } = options;
    this.options = options;
    this.problemOptions = { typeBase, statusByKind, statusByCode, maxIssues };
    this.responder = new Responder(adapter, options).with({
      mapError: (error, request) => mapError?.(error, request) ?? fromHttpException(error),
    });
    this.#adapter = adapter;
  }

  /** These settings with those of a controller and of its method on top. */
  ofRoute(controller: object, method: object): Settings {
    let byMethod = this.#byController.get(controller);
    if (byMethod === undefined) this.#byController.set(controller, (byMethod = new WeakMap()));
    let settings = byMethod.get(method);
    if (settings === undefined) {
      // Nest has set any other code by now, but a 200 that was asked for looks like none.
      const asked = Reflect.getMetadata(HTTP_CODE, method) === 200 ? { successStatus: 200 } : {};
      const layers: Options[] = [resultOptionsOn(controller), resultOptionsOn(method), asked];
      settings = new Settings(this.#adapter, layers.reduce(mergeOptions, this.options));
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
}

function log(place: string, error: unknown, { status, traceId }: Problem): true {
  const trace = traceId === undefined ? "" : ` (trace ${traceId})`;
  new Logger("Turnout").error(`${place} failed with ${status}${trace}`, describeError(error));
  return true;
}
