import { Stream } from "node:stream";
import { HttpException, StreamableFile, type ExecutionContext } from "@nestjs/common";
import type { AbstractHttpAdapter } from "@nestjs/core";
import { ok } from "@turnout/core";
import { toProblem, type Reply } from "@turnout/core/http";
import { isClosed, release, withStagedHeaders } from "@turnout/core/integration";
import { failureIn } from "./failure.js";
import { fromHttpException } from "./http-exception.js";
import { log, placeOf } from "./log.js";
import { connectionOf, onceClosed, putHeaders } from "./platform.js";
import type { NestRequest, NestResponse } from "./platform.js";
import type { Settings } from "./settings.js";
import { isAsyncGenerator, isBare, replyOf } from "./success.js";

export const exchanges: WeakMap<NestResponse, Exchange> = new WeakMap();

/** Nest sends whatever the last interceptor gives, so a success is finished in the app's `reply`. */
export function sendSuccessesOn(adapter: AbstractHttpAdapter): void {
  const reply = adapter.reply.bind(adapter) as (...args: unknown[]) => unknown;
  adapter.reply = (response: NestResponse, body: unknown, status?: number) => {
    const sendAsNestDoes = () => reply(response, body, status);
    // Filters, and the responder itself, name a status. Nest's router does not.
    const exchange = status === undefined ? exchanges.get(response) : undefined;
    return exchange ? exchange.send(body, sendAsNestDoes) : sendAsNestDoes();
  };
}

/** One HTTP request to a route, from after its guards until it is answered. */
export class Exchange {
  readonly settings: Settings;
  readonly isEventStream: boolean;
  /** What the handler or its pipes threw, which is a bug where an interceptor's throw is not. */
  readonly thrownByHandler: Set<unknown> = new Set();
  /** The success whose value the interceptors are working on. */
  pending: Reply | undefined;
  /** The success whose stream core has taken over. */
  #sent: Reply | undefined;
  #hasStream = false;
  readonly #context: ExecutionContext;
  readonly #request: NestRequest;
  readonly #response: NestResponse;

  constructor(context: ExecutionContext, settings: Settings) {
    [this.#request, this.#response] = context.getArgs<[NestRequest, NestResponse]>();
    this.#context = context;
    this.settings = settings;
    this.isEventStream = this.#has("__sse__");
    exchanges.set(this.#response, this);
  }

  /** Gives the value that the handler would have returned, and sees to the rest of its reply. */
  succeed(given: unknown): unknown {
    const success = replyOf(given, this.settings.problemOptions);
    const { as, value, status, headers } = success;
    this.#own(success);
    if ((this.isEventStream || connectionOf(this.#response).headersSent) && !isBare(success)) {
      throw new TypeError("A reply cannot be sent under @Sse, or after the response has begun");
    }
    if (this.isEventStream) return value;
    const isRedirect = this.#has("__redirect__");
    if (isRedirect || this.#has("__renderTemplate__")) {
      if (as !== "json") throw new TypeError("@Redirect and @Render take no rawReply or unchanged");
    } else if (as !== "json" || this.settings.responder) {
      this.pending = success;
      // A raw body is not for a serialiser to take apart.
      return as === "json" ? value : undefined;
    }
    this.#stage(success);
    if (!isRedirect || isBare(success)) return value;
    return { url: headers.location, statusCode: status, ...(value as object) };
  }

  /** Nest 12 takes a handler's stream out of an envelope, but does not see one inside a result. */
  readonly unwrapStream = (body: unknown): unknown => {
    if (!this.#hasStream || body?.constructor !== Object) return body;
    return Object.values(body).find((member) => Symbol.asyncIterator in Object(member)) ?? body;
  };

  /** Gives up any pending success, and returns what Nest should get for this exception. */
  fail(thrown: unknown): unknown {
    this.pending = undefined;
    const { responder, problemOptions } = this.settings;
    const isMidStream = this.isEventStream && connectionOf(this.#response).headersSent;
    if (!responder || !isMidStream) return thrown;

    // No filter runs once an event stream has begun, and some versions of Nest send any message.
    const failure = failureIn(thrown);
    const error = failure ? failure.error : thrown;
    const { status, detail = "" } = toProblem(
      fromHttpException(error) ?? failure?.error,
      problemOptions,
    );
    if (status < 500) return failure ? new HttpException(detail, status) : thrown;
    responder.report(error, this.#request, this.#response);
    return new HttpException("Internal server error", status);
  }

  /** Sends the pending success, around what the interceptors have made of its value. */
  send(body: unknown, sendAsNestDoes: () => unknown): unknown {
    const success = this.pending;
    if (!success) return sendAsNestDoes();
    this.pending = undefined;
    if (body instanceof StreamableFile) {
      this.#stage(success);
      return sendAsNestDoes();
    }
    const [request, response] = [this.#request, this.#response];
    const connection = connectionOf(response);
    if (success.as === "raw" && isClosed(connection)) return undefined;
    this.#sent = success;
    const result = ok(success.as === "json" ? { ...success, value: body } : success);
    const { responder, delegator, adapter } = this.settings;
    if (!delegator) return responder?.respond(result, request, response);
    return new Promise<void>((resolve, reject: (error: Error) => void) => {
      // Nest gives a rejection to the app's filters, which can crash on a response that has begun.
      const passOn = (error: unknown) =>
        isClosed(connection) ? log(placeOf(this.#context), error) : reject(error as Error);
      onceClosed(response, resolve);
      delegator.respond(result, request, response, { ...adapter, passOn });
    });
  }

  /** Sets a reply's status and headers, for a body that Nest sends. */
  #stage({ status, headers }: Reply): void {
    const response = this.#response;
    if (connectionOf(response).headersSent) return;
    const { statusCode } = response;
    status ??= statusCode > 200 ? statusCode : (this.settings.options.successStatus ?? 200);
    response.statusCode = status;
    putHeaders(response, withStagedHeaders({ status, headers }, response).headers);
  }

  /** Closes a success's stream when the response is over, unless it was handed over to be sent. */
  #own(success: Reply): void {
    const { as, value } = success;
    const body = value instanceof StreamableFile ? value.getStream() : value;
    const isStream = body instanceof Stream || body instanceof ReadableStream;
    if (as !== "raw" && !isStream && !isAsyncGenerator(body)) return;
    this.#hasStream = true;
    // A missing file would otherwise crash the process while an interceptor waits.
    if (body instanceof Stream) body.on("error", () => {});
    onceClosed(this.#response, () => {
      if (this.#sent !== success) release(body);
    });
  }

  #has(key: string): boolean {
    return Reflect.hasMetadata(key, this.#context.getHandler());
  }
}
