import { Stream } from "node:stream";
import { HttpException, StreamableFile, type ExecutionContext } from "@nestjs/common";
import { ok } from "@turnout/core";
import { toProblem, type Reply } from "@turnout/core/http";
import { failureIn } from "./failure.js";
import { fromHttpException } from "./http-exception.js";
import { connectionOf, isClosed, onceClosed, putHeaders } from "./platform.js";
import type { NestRequest, NestResponse } from "./platform.js";
import { log, type Settings } from "./settings.js";
import { isBare, release, replyOf } from "./success.js";

/** By request, and by response. */
export const exchanges: WeakMap<object, Exchange> = new WeakMap();

/** One HTTP request to a route, from before its guards until it is answered. */
export class Exchange {
  readonly request: NestRequest;
  readonly response: NestResponse;
  readonly settings: Settings;
  /** Whether the guards and interceptors have let the request through to the pipes and handler. */
  hasBegun = false;
  /** What Nest was given for the last throw or failure of the handler or one of its pipes. */
  failed: { readonly exception: unknown } | undefined;
  /** The success whose value the interceptors are working on. */
  pending: Reply | undefined;
  #sent: Reply | undefined;
  readonly #handler: object;

  constructor(context: ExecutionContext, settings: Settings) {
    [this.request, this.response] = context.getArgs<[NestRequest, NestResponse]>();
    this.settings = settings;
    this.#handler = context.getHandler();
  }

  /** Gives the value that the handler would have returned, and sees to the rest of its reply. */
  readonly succeed = (given: unknown): unknown => {
    const success = replyOf(given, this.settings.problemOptions);
    const { as, value, status, headers } = success;
    this.#own(success);
    const isEvent = this.#has("__sse__");
    if ((isEvent || connectionOf(this.response).headersSent) && !isBare(success)) {
      throw new TypeError("A reply cannot be sent under @Sse, or after the response has begun");
    }
    if (isEvent) return value;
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
  };

  /** Throws what Nest should get for a throw or a failure. */
  readonly fail = (thrown: unknown): never => {
    if (!this.failed || !Object.is(thrown, this.failed.exception)) {
      this.failed = { exception: this.#exceptionFor(thrown) };
    }
    throw this.failed.exception;
  };

  /** Sends the pending success, around what the interceptors have made of its value. */
  send(success: Reply, body: unknown, sendAsNestDoes: () => unknown): unknown {
    const { request, response, settings } = this;
    this.pending = undefined;
    if (body instanceof StreamableFile) {
      this.#stage(success);
      return sendAsNestDoes();
    }
    if (success.as === "raw" && isClosed(response)) return undefined;
    this.#sent = success;
    const result = ok(success.as === "json" ? { ...success, value: body } : success);
    if (settings.responder) return settings.responder.respond(result, request, response);
    return new Promise<void>((resolve, reject: (error: Error) => void) => {
      // Nest gives a rejection to the app's filters, which can crash on a response that has begun.
      const passOn = (error: unknown) =>
        isClosed(response) ? log(this.#place, error) : reject(error as Error);
      onceClosed(response, resolve);
      settings.delegator.respond(result, request, response, { ...settings.adapter, passOn });
    });
  }

  /** Sets a reply's status and headers, for a body that Nest sends. */
  #stage(success: Reply): void {
    const head = ok({ ...success, as: "json", value: undefined });
    this.settings.delegator.respond(head, this.request, this.response, {
      connectionOf,
      send({ status, headers }, response) {
        (response as { statusCode: number }).statusCode = status;
        putHeaders(response, headers);
      },
      passOn: this.fail,
    });
  }

  /** Closes a success's stream when the response is over, unless it was handed over to be sent. */
  #own(success: Reply): void {
    const { as, value } = success;
    const body = value instanceof StreamableFile ? value.getStream() : as === "raw" && value;
    if (typeof body !== "object") return;
    // A missing file would otherwise crash the process while an interceptor waits.
    if (body instanceof Stream) body.on("error", () => {});
    onceClosed(this.response, () => {
      if (this.#sent !== success) release(body);
    });
  }

  #exceptionFor(thrown: unknown): unknown {
    const { request, response, settings } = this;
    const failure = failureIn(thrown);
    if (!settings.responder) {
      return failure
        ? settings.delegate(failure.error, this.#place, { request, response })
        : thrown;
    }
    if (!this.#has("__sse__") || !connectionOf(response).headersSent) return thrown;

    // No filter runs once an event stream has begun, and some versions of Nest send any message.
    const error = failure ? failure.error : thrown;
    const { status, detail = "" } = toProblem(
      fromHttpException(error) ?? failure?.error,
      settings.problemOptions,
    );
    if (status < 500) return failure ? new HttpException(detail, status) : thrown;
    settings.responder.report(error, request, response);
    return new HttpException("Internal server error", status);
  }

  get #place(): string {
    return `${this.request.method} ${this.request.originalUrl.split("?")[0]}`;
  }

  #has(key: string): boolean {
    return Reflect.hasMetadata(key, this.#handler);
  }
}
