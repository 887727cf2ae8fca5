import { isDomainError } from "../base/brand.js";
import { isObject, isThenable } from "../base/shapes.js";
import type { ReplyHeaders } from "../http/serving/reply.js";
import type { Route } from "../mounting/route.js";
import { expectResult } from "../outcomes/expect-result.js";
import type { FrameworkRequest, FrameworkResponse, ServerAdapter } from "./adapter.js";
import { answerFailure, reportLate } from "./answer-failure.js";
import { isAbandoned } from "./cancellation.js";
import { breakOff } from "./connection.js";
import { classify, type Failure, type Origin, type RequestContext } from "./failure.js";
import { awaitReturn, ignoreReturn, isForwarded, resume, standInFor } from "./forwarding.js";
import { isDelegated } from "./http-error.js";
import {
  checkServerOptions,
  mergeOptions,
  type MountOptions,
  type RouteOptions,
} from "./options.js";
import { parserRefusal } from "./parser-errors.js";
import { refusal, type RefusalReason } from "./refusal.js";
import { leaveForRequestLog } from "./request-log.js";
import { MountedRequest } from "./route-request.js";
import { sendSuccess, type Outlet } from "./send-success.js";
import { makeWayFor, withStagedHeaders } from "./staged-headers.js";

type Options<Request> = RouteOptions<Request> & MountOptions<Request>;

const CALLER_LEFT = 499;

/** Responses whose status is that of a problem, and so says nothing of what the app wanted. */
const failed = /* @__PURE__ */ new WeakSet<object>();

/** Sends responses for an adapter, with one set of options. Methods throw only on bad options. */
export class Responder<Request extends FrameworkRequest, Response extends FrameworkResponse> {
  readonly #adapter: ServerAdapter<Request, Response>;
  readonly #outlet: Outlet<Request, Response>;

  constructor(
    adapter: ServerAdapter<Request, Response>,
    options: Options<Request> = {},
    ...own: string[]
  ) {
    checkServerOptions(options, own);
    this.#adapter = adapter;
    this.#outlet = {
      connectionOf: (response) => adapter.connectionOf(response),
      send: (answer, response) => adapter.send(answer, response),
      options,
      isDelegating: false,
      fail: this.#fail.bind(this),
      failLate: this.#failLate.bind(this),
    };
  }

  /**
   * A responder with these options on top of this one's. `own` names the adapter's own options, for
   * the message about one that is misspelt.
   */
  with(overrides: Options<Request> = {}, ...own: string[]): Responder<Request, Response> {
    return new Responder(this.#adapter, mergeOptions(this.#outlet.options, overrides), ...own);
  }

  /** A responder with these options underneath this one's. */
  withDefaults(defaults: Options<Request>): Responder<Request, Response> {
    return new Responder(this.#adapter, mergeOptions(defaults, this.#outlet.options));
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
    try {
      const result = expectResult(outcome, "What a handler returns");
      if (result.ok) sendSuccess(result.value, this.#outlet, request, response);
      else this.#fail(result.error, "result", request, response);
    } catch (thrown) {
      this.#fail(thrown, "sending", request, response);
    }
  }

  /** Rejects a request before any handler has seen it. */
  refuse(
    reason: RefusalReason,
    request: Request,
    response: Response,
    headers?: ReplyHeaders,
  ): void {
    this.#fail(refusal(reason, undefined, headers), "middleware", request, response);
  }

  /** Answers for a handler that threw: 500, unless the error was made to be shown to the caller. */
  failInHandler(thrown: unknown, request: Request, response: Response): void {
    this.#fail(thrown, "throw", request, response);
  }

  /**
   * For an adapter that leaves a handler's exception to the framework: marks it, so that
   * `failInMiddleware` treats it as a handler's. Returns the status that it will get.
   */
  expectThrow(thrown: unknown, request: Request, response: Response): number {
    if (isAbandoned(thrown, this.#adapter.connectionOf(response))) {
      ignoreReturn(response);
      return CALLER_LEFT;
    }
    const failure = classify(thrown, "throw", this.#contextOf(request, response));
    awaitReturn(response, thrown, failure, () => this.#send(failure, request, response));
    return failure.status;
  }

  /** Responds to an error that the framework or other middleware forwarded. */
  failInMiddleware(passed: unknown, request: Request, response: Response): void {
    if (resume(response, passed)) return;
    if (isDelegated(passed)) {
      const failure = classify(passed.cause, "result", this.#contextOf(request, response));
      return this.#send(failure, request, response);
    }
    const known =
      isObject(passed) &&
      !isDomainError(passed) &&
      (this.#adapter.recognise?.(passed) ?? parserRefusal(passed));
    // A parser's error quotes the body, so it goes no further: not to a hook, nor to the log.
    if (typeof known === "string") this.refuse(known, request, response);
    else this.#fail(known || passed, "middleware", request, response);
  }

  /** Reports a failure to `onError` or the log, for an adapter that ends the response in its own way. */
  report(error: unknown, request: Request, response: Response): void {
    reportLate(error, this.#contextOf(request, response));
  }

  /** The path of every failure: classify it, then send it, or forward it and send it on its return. */
  #fail(error: unknown, origin: Origin, request: Request, response: Response): void {
    if (isAbandoned(error, this.#adapter.connectionOf(response))) return;
    const failure = classify(error, origin, this.#contextOf(request, response));
    const errorPath = isForwarded(failure) && this.#adapter.errorPathOf?.(response);
    if (!errorPath) return this.#send(failure, request, response);

    const standIn = standInFor(failure);
    awaitReturn(response, standIn, failure, () => this.#send(failure, request, response));
    try {
      errorPath(standIn, failure.status);
    } catch {
      resume(response, standIn);
    }
  }

  #send(failure: Failure, request: Request, response: Response): void {
    if (this.#adapter.connectionOf(response).headersSent)
      return this.#failLate(failure.error, request, response);
    try {
      const answer = answerFailure(failure, this.#contextOf(request, response));
      failed.add(response);
      this.#adapter.retract?.(response);
      this.#adapter.send(withStagedHeaders(makeWayFor(answer, response), response), response);
    } catch (thrown) {
      this.#failLate(thrown, request, response);
    }
  }

  #failLate(error: unknown, request: Request, response: Response): void {
    this.report(error, request, response);
    breakOff(this.#adapter.connectionOf(response));
  }

  #contextOf(request: Request, response: Response): RequestContext<Request> {
    const { log, connectionOf, isForCaller } = this.#adapter;
    const connection = connectionOf(response);
    return {
      request,
      facts: request,
      options: this.#outlet.options,
      log,
      onReport: (error) => leaveForRequestLog(error, connection),
      stagedStatus: failed.has(response) ? 200 : response.statusCode,
      isLate: connection.headersSent,
      isForCaller,
    };
  }
}
