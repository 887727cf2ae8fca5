import { isObject } from "../base/shapes.js";
import type { ProblemOptions } from "../http/serving/problem-options.js";
import type { FrameworkRequest, FrameworkResponse, ServerAdapter } from "./adapter.js";
import { isAbandoned } from "./cancellation.js";
import { breakOff } from "./connection.js";
import { callHook } from "./hook.js";
import { httpErrorFor, type DelegatedError } from "./http-error.js";
import { checkServerOptions, DELEGATE_RULES, mergeOptions, type RouteOptions } from "./options.js";
import { sendResult } from "./send-result.js";
import { withStagedHeaders } from "./staged-headers.js";

/** The options of `delegate`. */
export interface DelegateOptions<Request>
  extends
    Omit<ProblemOptions, "typeBase">,
    Pick<RouteOptions<Request>, "challenge" | "successStatus"> {
  /**
   * Converts a result's error to the app's own exception, or `undefined` for the framework's usual
   * HTTP error. It gets the original error, so the app must hide a server error's message.
   */
  readonly toException?: ((error: unknown) => object | undefined) | undefined;
}

/** What `delegate` needs from a framework. */
export interface DelegateAdapter<Request, Response> extends Pick<
  ServerAdapter<Request, Response>,
  "connectionOf" | "send"
> {
  /** Forwards an exception to the app's error handling. */
  readonly passOn: (exception: unknown, response: Response) => void;
}

/** Turns results into what a framework already understands: a value to send, or an exception. */
export class Delegator<Request extends FrameworkRequest> {
  readonly #options: DelegateOptions<Request>;

  /** `own` names the adapter's own options, for the message about one that is misspelt. */
  constructor(options: DelegateOptions<Request> = {}, ...own: string[]) {
    checkServerOptions(options, own, DELEGATE_RULES);
    this.#options = options;
  }

  /** A delegator with these options on top of this one's. */
  with(overrides: DelegateOptions<Request> = {}): Delegator<Request> {
    return new Delegator(mergeOptions(this.#options, overrides));
  }

  /**
   * What to throw for a result's error: the app's own exception, or else the usual HTTP error, as
   * `translate` gives it. Never throws.
   */
  exceptionFor(
    error: unknown,
    request: Request,
    translate: (usual: DelegatedError) => object = (usual) => usual,
  ): object {
    const { toException, ...options } = this.#options;
    const context = { request, facts: request, options };
    try {
      const own: unknown = callHook("toException", () => toException?.(error));
      if (own === undefined) return translate(httpErrorFor(error, context));
      if (isObject(own)) return own;
      throw new TypeError("toException must return an exception, or undefined");
    } catch (hookError) {
      // The hook may have been there to hide something, so the caller gets a bare 500.
      const both = new AggregateError([error], "A failure could not be delegated", {
        cause: hookError,
      });
      return translate(httpErrorFor(both, { ...context, options: {} }));
    }
  }

  /** Sends a success through the adapter, and forwards anything else. Never throws. */
  respond<Response extends FrameworkResponse>(
    outcome: unknown,
    request: Request,
    response: Response,
    { connectionOf, send, passOn }: DelegateAdapter<Request, Response>,
  ): void {
    const connection = connectionOf(response);
    const failLate = (error: unknown) => {
      breakOff(connection);
      passOn(error, response);
    };
    sendResult(outcome, {
      facts: request,
      options: this.#options,
      isDelegating: true,
      response,
      connection,
      send: (answer) => send(withStagedHeaders(answer, response), response),
      fail: (error, origin) => {
        if (origin === "result") passOn(this.exceptionFor(error, request), response);
        else if (isAbandoned(error, connection)) return;
        else if (connection.headersSent) failLate(error);
        else passOn(error, response);
      },
      failLate,
    });
  }
}
