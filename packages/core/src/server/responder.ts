import { isDomainError } from "../base/brand.js";
import { isObject, isThenable } from "../base/shapes.js";
import { NotFoundError } from "../errors/built-in.js";
import { expectResult } from "../outcomes/expect-result.js";
import type { ReplyHeaders } from "../http/serving/reply.js";
import type { Route } from "../mounting/route.js";
import type { FrameworkRequest, FrameworkResponse, ServerAdapter } from "./adapter.js";
import type { Answer } from "./answer.js";
import { isCancellation } from "./cancellation.js";
import { breakOff, isClosed, signalOf } from "./connection.js";
import { endDetour, judge, standInFor, startDetour, type Verdict } from "./detour.js";
import { answerFailure, asBug, asReturned, reportLate } from "./failure.js";
import type { Interpret, Occasion } from "./failure.js";
import { asPassedOn, asResult, asThrown, type Circumstances } from "./interpret.js";
import { checkOptions, mergeOptions, type MountOptions, type RouteOptions } from "./options.js";
import { refusal, type RefusalReason } from "./refusal.js";
import { leaveForRequestLog } from "./request-log.js";
import { MountedRequest } from "./route-request.js";
import { makeWayFor, withStagedHeaders } from "./staged-headers.js";
import { isSource, openStream, release, type Source } from "./stream.js";
import { answerSuccess } from "./success.js";

type Options<Request> = RouteOptions<Request> & MountOptions<Request>;

const CALLER_LEFT = 499;
const TOO_LATE: Verdict = { status: 500, told: undefined, interpret: asBug };

/** Responses whose status is that of a problem, and so says nothing of what the app wanted. */
const failed = /* @__PURE__ */ new WeakSet<object>();

/** Answers requests for an adapter, with one set of options. Only bad options make a method throw. */
export class Responder<Request extends FrameworkRequest, Response extends FrameworkResponse> {
  readonly #adapter: ServerAdapter<Request, Response>;
  readonly #options: Options<Request>;

  constructor(
    adapter: ServerAdapter<Request, Response>,
    options: Options<Request> = {},
    ...own: string[]
  ) {
    checkOptions(options, ...own);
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

  /** Calls a handler, and answers with whatever comes of it. */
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
      if (result.ok) this.#succeed(result.value, request, response);
      else this.#forward(result.error, asResult, 500, request, response);
    } catch (thrown) {
      this.#forward(thrown, asBug, 500, request, response);
    }
  }

  /** Turns a request away before any handler has seen it. */
  refuse(
    reason: RefusalReason,
    request: Request,
    response: Response,
    headers?: ReplyHeaders,
  ): void {
    this.#fail(refusal(reason, undefined, headers), asReturned, request, response);
  }

  /** Answers for a handler that threw: 500, unless the error was made to be shown to the caller. */
  failInHandler(thrown: unknown, request: Request, response: Response): void {
    this.#forward(thrown, asThrown(this.#circumstances(response)), 400, request, response);
  }

  /**
   * For an adapter that leaves a handler's throw to the framework: `failInMiddleware` will know it
   * for what it is. Gives the status that it will be answered with.
   */
  expectThrow(thrown: unknown, request: Request, response: Response): number {
    if (this.#isAbandoned(thrown, response)) {
      startDetour(response, { sent: thrown });
      return CALLER_LEFT;
    }
    const interpret = asThrown(this.#circumstances(response));
    const verdict = this.#judge(thrown, interpret, request, response);
    this.#startDetour(thrown, thrown, verdict, request, response);
    return verdict.status;
  }

  /** Answers for an error that the framework or other middleware passed on. */
  failInMiddleware(passed: unknown, request: Request, response: Response): void {
    if (endDetour(response, passed)) return;
    const known = isObject(passed) && !isDomainError(passed) && this.#adapter.recognise(passed);
    // A parser's error quotes the body, so it goes no further: not to a hook, nor to the log.
    if (typeof known === "string") return this.refuse(known, request, response);
    this.#fail(known || passed, asPassedOn(this.#circumstances(response)), request, response);
  }

  #succeed(value: unknown, request: Request, response: Response): void {
    const { statusCode } = response;
    const status = statusCode > 200 ? statusCode : this.#options.successStatus;
    const stagedType = response.getHeader("content-type")?.toString();
    const answer = answerSuccess(value, request, this.#options, status, stagedType);
    if (answer === undefined) return this.#fail(new NotFoundError(), asReturned, request, response);
    if (this.#adapter.connectionOf(response).headersSent) return release(answer.body);
    if (isSource(answer.body)) this.#stream(answer, answer.body, request, response);
    else this.#send(answer as Answer, response);
  }

  #stream(answer: Answer<Source>, source: Source, request: Request, response: Response): void {
    if (request.method === "HEAD") {
      release(source);
      // Still a stream, so that no `Content-Length` of 0 is made up.
      const empty = new ReadableStream<Uint8Array>({ start: (controller) => controller.close() });
      return this.#send({ ...answer, body: empty }, response);
    }
    const connection = this.#adapter.connectionOf(response);
    const fail = (error: unknown) => this.#forward(error, asBug, 500, request, response);
    const failMidway = (error: unknown) => {
      // The headers may not be out yet, but a success is on its way and no problem can overtake it.
      if (connection.headersSent) fail(error);
      else this.#failLate(error, request, response);
    };
    openStream(source, signalOf(connection), failMidway)
      .then((body) => {
        if (connection.headersSent || isClosed(connection)) release(body);
        else this.#send({ ...answer, body }, response);
      })
      .catch(fail);
  }

  #send(answer: Answer, response: Response): void {
    this.#adapter.send(withStagedHeaders(answer, response), response);
  }

  /** Sends a failure of this status or more down the error path, if there is one. Answers the rest. */
  #forward(
    error: unknown,
    interpret: Interpret,
    fromStatus: number,
    request: Request,
    response: Response,
  ): void {
    const errorPath = this.#adapter.errorPathOf?.(response);
    if (errorPath === undefined) return this.#fail(error, interpret, request, response);
    if (this.#isAbandoned(error, response)) return;
    const verdict = this.#judge(error, interpret, request, response);
    if (verdict.status < fromStatus) return this.#fail(error, verdict.interpret, request, response);

    const standIn = standInFor(error, verdict);
    this.#startDetour(error, standIn, verdict, request, response);
    try {
      errorPath(standIn, verdict.status);
    } catch {
      endDetour(response, standIn);
    }
  }

  #judge(error: unknown, interpret: Interpret, request: Request, response: Response): Verdict {
    if (this.#adapter.connectionOf(response).headersSent) return TOO_LATE;
    return judge(error, interpret, this.#occasion(request, response));
  }

  #startDetour(
    error: unknown,
    sent: unknown,
    verdict: Verdict,
    request: Request,
    response: Response,
  ): void {
    const answer = () => this.#fail(error, verdict.interpret, request, response);
    // Error middleware cannot be relied on to break off a response that has begun.
    if (verdict === TOO_LATE) answer();
    startDetour(response, verdict === TOO_LATE ? { sent } : { sent, answer });
  }

  #fail(error: unknown, interpret: Interpret, request: Request, response: Response): void {
    if (this.#isAbandoned(error, response)) return;
    if (this.#adapter.connectionOf(response).headersSent) {
      return this.#failLate(error, request, response);
    }
    try {
      const answer = answerFailure(error, interpret, this.#occasion(request, response));
      failed.add(response);
      this.#adapter.retract?.(response);
      this.#send(makeWayFor(answer, response), response);
    } catch (thrown) {
      this.#failLate(thrown, request, response);
    }
  }

  #failLate(error: unknown, request: Request, response: Response): void {
    reportLate(error, this.#occasion(request, response));
    breakOff(this.#adapter.connectionOf(response));
  }

  /** Work that stops because its caller left has not gone wrong. */
  #isAbandoned(error: unknown, response: Response): boolean {
    const connection = this.#adapter.connectionOf(response);
    return isClosed(connection) && !connection.writableEnded && isCancellation(error);
  }

  #circumstances(response: Response): Circumstances {
    const stagedStatus = failed.has(response) ? 200 : response.statusCode;
    return { isForCaller: this.#adapter.isForCaller, stagedStatus };
  }

  #occasion(request: Request, response: Response): Occasion<Request> {
    const { log, connectionOf } = this.#adapter;
    const onReport = (error: unknown) => leaveForRequestLog(error, connectionOf(response));
    return { request, facts: request, options: this.#options, log, onReport };
  }
}
