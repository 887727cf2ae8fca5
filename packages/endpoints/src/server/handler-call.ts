import type { PolicyContext } from "@turnout/core";
import type { RouteRequest } from "@turnout/core/http";
import type { AnyCaller } from "./access.js";
import type { HandlerInput } from "./handlers.js";
import type { Input } from "./input/input.js";

export type SignalSource = Pick<PolicyContext, "signal">;

/**
 * What a handler is given. Its getters are its own members, so that a spread keeps them, and are
 * shared between calls, so that every instance has one shape.
 */
export class HandlerCall implements HandlerInput<unknown, unknown, unknown, unknown, unknown> {
  readonly params: unknown;
  readonly query: unknown;
  readonly headers: unknown;
  readonly body: unknown;
  readonly caller: AnyCaller | undefined;
  declare readonly cookies?: unknown;
  declare readonly signal: AbortSignal;
  declare readonly request: RouteRequest;
  readonly #source: SignalSource;
  readonly #request: RouteRequest;
  #hasReadRequest = false;

  static readonly #SIGNAL: PropertyDescriptor = {
    enumerable: true,
    get(this: HandlerCall) {
      return this.#source.signal;
    },
  };

  static readonly #WATCHED_REQUEST: PropertyDescriptor = {
    enumerable: true,
    get(this: HandlerCall) {
      this.#hasReadRequest = true;
      return this.#request;
    },
  };

  constructor(
    input: Input,
    caller: AnyCaller | undefined,
    request: RouteRequest,
    source: SignalSource,
    isCached: boolean,
  ) {
    this.params = input.params;
    this.query = input.query;
    this.headers = input.headers;
    this.body = input.body;
    this.caller = caller;
    this.#source = source;
    this.#request = request;
    if ("cookies" in input) this.cookies = input.cookies;
    if (isCached) Object.defineProperty(this, "request", HandlerCall.#WATCHED_REQUEST);
    else this.request = request;
    Object.defineProperty(this, "signal", HandlerCall.#SIGNAL);
  }

  /** No cache key can cover a reply that may depend on anything in the request. */
  static isPersonal(call: HandlerCall): boolean {
    return call.#hasReadRequest;
  }
}
