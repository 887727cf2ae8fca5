import { isDomainError } from "../../1-base/brand.js";
import { isObject, isThenable } from "../../1-base/shapes.js";
import { NotFoundError } from "../../2-errors/built-in.js";
import { ExceptionError } from "../../2-errors/exception-error.js";
import { expectResult } from "../../3-outcomes/expect-result.js";
import type { ReplyHeaders } from "../../5-http/serving/reply.js";
import type { Route } from "../mounting/route.js";
import type { FrameworkRequest, FrameworkResponse, ServerAdapter } from "./adapter.js";
import type { Answer } from "./answer.js";
import { isClosed, signalOf } from "./connection.js";
import { answerFailure, asBug, asReturned, reportLate } from "./failure.js";
import type { Interpret, Occasion } from "./failure.js";
import { checkOptions, mergeOptions, type MountOptions, type RouteOptions } from "./options.js";
import { refusal, refusalFrom, type RefusalReason } from "./refusal.js";
import { MountedRequest } from "./route-request.js";
import { makeWayFor, withStagedHeaders } from "./staged-headers.js";
import { isSource, openStream, release, type Source } from "./stream.js";
import { answerSuccess } from "./success.js";

type Options<Request> = RouteOptions<Request> & MountOptions<Request>;

/** Answers requests for an adapter, with one set of options. No method throws but `with`. */
export class Responder<Request extends FrameworkRequest, Response extends FrameworkResponse> {
  readonly #adapter: ServerAdapter<Request, Response>;
  readonly #options: Options<Request>;

  constructor(adapter: ServerAdapter<Request, Response>, options: Options<Request> = {}) {
    checkOptions(options);
    this.#adapter = adapter;
    this.#options = options;
  }

  /** A responder with these options on top of this one's. */
  with(overrides: Options<Request> = {}): Responder<Request, Response> {
    return new Responder(this.#adapter, mergeOptions(this.#options, overrides));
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
      else this.#fail(result.error, asReturned, request, response);
    } catch (thrown) {
      this.#fail(thrown, asBug, request, response);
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
    const interpret: Interpret = (error, occasion) =>
      asBug(error, occasion) ?? (this.#isForCaller(error) ? refusalFrom(error, true) : undefined);
    this.#fail(thrown, interpret, request, response);
  }

  /** Answers for an error that the framework or other middleware passed on. */
  failInMiddleware(passed: unknown, request: Request, response: Response): void {
    const known = isObject(passed) && !isDomainError(passed) && this.#adapter.recognise(passed);
    // A parser's error quotes the body, so it goes no further: not to a hook, nor to the log.
    if (typeof known === "string") return this.refuse(known, request, response);
    const interpret: Interpret = (error, occasion) =>
      asReturned(error, occasion) ?? refusalFrom(error, this.#isForCaller(error));
    this.#fail(known || passed, interpret, request, response);
  }

  #isForCaller(error: unknown): boolean {
    return isObject(error) && this.#adapter.isForCaller(error);
  }

  #succeed(value: unknown, request: Request, response: Response): void {
    const { statusCode } = response;
    const status = statusCode > 200 && statusCode < 400 ? statusCode : this.#options.successStatus;
    const answer = answerSuccess(value, request, this.#options, status);
    if (answer === undefined) return this.#fail(new NotFoundError(), asReturned, request, response);
    if (this.#adapter.connectionOf(response).headersSent) return release(answer.body);
    if (!isSource(answer.body)) return this.#send(answer as Answer, response);

    this.#stream(answer, answer.body, request, response).catch((thrown: unknown) =>
      this.#fail(thrown, asBug, request, response),
    );
  }

  async #stream(answer: Answer<Source>, source: Source, request: Request, response: Response) {
    if (request.method === "HEAD") {
      release(source);
      // Still a stream, so that no `Content-Length` of 0 is made up.
      const empty = new ReadableStream<Uint8Array>({ start: (controller) => controller.close() });
      return this.#send({ ...answer, body: empty }, response);
    }
    const connection = this.#adapter.connectionOf(response);
    const body = await openStream(source, signalOf(connection), (error) =>
      this.#failLate(error, request, response),
    );
    if (connection.headersSent || isClosed(connection)) release(body);
    else this.#send({ ...answer, body }, response);
  }

  #send(answer: Answer, response: Response): void {
    this.#adapter.send(withStagedHeaders(answer, response), response);
  }

  #fail(error: unknown, interpret: Interpret, request: Request, response: Response): void {
    const connection = this.#adapter.connectionOf(response);
    try {
      // Work that stops because its caller left has not gone wrong.
      if (isClosed(connection) && !connection.writableEnded && isCancellation(error)) return;
      if (connection.headersSent) return this.#failLate(error, request, response);
      const answer = answerFailure(error, interpret, this.#occasion(request));
      this.#send(makeWayFor(answer, response), response);
    } catch (thrown) {
      this.#failLate(thrown, request, response);
    }
  }

  /** Only a broken connection can tell the caller that the part it has is not the whole. */
  #failLate(error: unknown, request: Request, response: Response): void {
    const connection = this.#adapter.connectionOf(response);
    if (!connection.writableEnded) connection.destroy();
    reportLate(error, this.#occasion(request));
  }

  #occasion(request: Request): Occasion<Request> {
    return { request, facts: request, options: this.#options, log: this.#adapter.log };
  }
}

function isCancellation(error: unknown): boolean {
  return (isDomainError(error) ? error : new ExceptionError(error)).kind === "cancelled";
}
