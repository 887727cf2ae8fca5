import { isDomainError } from "../base/brand.js";
import { isObject, isThenable } from "../base/shapes.js";
import type { ReplyHeaders } from "../http/serving/reply.js";
import type { Route } from "../mounting/route.js";
import type { Adapter, FrameworkRequest, FrameworkResponse } from "./adapter.js";
import { reportLate } from "./answer-failure.js";
import { isAbandoned } from "./cancellation.js";
import { Exchange } from "./exchange.js";
import { classify } from "./failure.js";
import { ignoreReturn, resume } from "./forwarding.js";
import { isDelegated } from "./http-error.js";
import { checkServerOptions, mergeOptions, type AllOptions as Options } from "./options.js";
import { parserRefusal } from "./parser-errors.js";
import { refusal, type RefusalReason } from "./refusal.js";
import { MountedRequest } from "./route-request.js";
import { sendResult } from "./send-result.js";

const CALLER_LEFT = 499;

/** Sends responses for an adapter, with one set of options. Methods throw only on bad options. */
export class Responder<Request extends FrameworkRequest, Response extends FrameworkResponse> {
  readonly #adapter: Adapter<Request, Response>;
  readonly #options: Options<Request>;

  constructor(
    adapter: Adapter<Request, Response>,
    options: Options<Request> = {},
    ...own: string[]
  ) {
    checkServerOptions(options, own);
    this.#adapter = adapter;
    this.#options = options;
  }

  /**
   * A responder with these options on top of this one's. `own` names the adapter's own options, for
   * the message about one that is misspelt.
   */
  with(overrides: Options<Request> = {}, ...own: string[]): Responder<Request, Response> {
    return new Responder(this.#adapter, mergeOptions(this.#options, overrides), ...own);
  }

  /** A responder with these options underneath this one's. */
  withDefaults(defaults: Options<Request>): Responder<Request, Response> {
    return new Responder(this.#adapter, mergeOptions(defaults, this.#options));
  }

  /** Calls a handler, and responds with its result or its exception. */
  run(handler: () => unknown, request: Request, response: Response): void {
    try {
      const outcome = handler();
      if (!isThenable(outcome)) return this.respond(outcome, request, response);
      outcome.then(
        (result) => this.respond(result, request, response),
        (thrown) => this.failInHandler(thrown, request, response),
      );
    } catch (thrown) {
      this.failInHandler(thrown, request, response);
    }
  }

  /** Runs a mounted route, given the request's parsed body. */
  serve(route: Route, body: unknown, request: Request, response: Response): void {
    const mounted = new MountedRequest(request, body, this.#adapter.connectionOf(response));
    this.run(() => route.handler(mounted), request, response);
  }

  /** Answers with a result. */
  respond(outcome: unknown, request: Request, response: Response): void {
    sendResult(outcome, this.#exchange(request, response));
  }

  /** Rejects a request before any handler has seen it. */
  refuse(
    reason: RefusalReason,
    request: Request,
    response: Response,
    headers?: ReplyHeaders,
  ): void {
    this.#exchange(request, response).fail(refusal(reason, undefined, headers), "middleware");
  }

  /** Answers for a handler that threw: 500, unless the error was made to be shown to the caller. */
  failInHandler(thrown: unknown, request: Request, response: Response): void {
    this.#exchange(request, response).fail(thrown, "throw");
  }

  /**
   * For an adapter that leaves a handler's exception to the framework: marks it, so that
   * `failInMiddleware` treats it as a handler's. Returns the status that it will get.
   */
  expectThrow(thrown: unknown, request: Request, response: Response): number {
    const exchange = this.#exchange(request, response);
    if (isAbandoned(thrown, exchange.connection)) {
      ignoreReturn(response);
      return CALLER_LEFT;
    }
    const failure = classify(thrown, "throw", exchange);
    exchange.sendOnReturn(thrown, failure);
    return failure.status;
  }

  /** Responds to an error that the framework or other middleware forwarded. */
  failInMiddleware(passed: unknown, request: Request, response: Response): void {
    if (resume(response, passed)) return;
    const exchange = this.#exchange(request, response);
    if (isDelegated(passed))
      return exchange.sendProblem(classify(passed.cause, "result", exchange));
    const known =
      isObject(passed) &&
      !isDomainError(passed) &&
      (this.#adapter.recognise?.(passed) ?? parserRefusal(passed));
    // A parser's error quotes the body, so it goes no further: not to a hook, nor to the log.
    exchange.fail(typeof known === "string" ? refusal(known) : known || passed, "middleware");
  }

  /** Reports a failure to `onError` or the log, for an adapter that ends the response in its own way. */
  report(error: unknown, request: Request, response: Response): void {
    reportLate(error, this.#exchange(request, response));
  }

  #exchange(request: Request, response: Response): Exchange<Request, Response> {
    return new Exchange(this.#adapter, this.#options, request, response);
  }
}
