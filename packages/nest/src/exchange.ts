import { StreamableFile } from "@nestjs/common";
import type { AbstractHttpAdapter } from "@nestjs/core";
import { ok } from "@turnout/core";
import type { NestRequest, NestResponse } from "./platform.js";
import type { Settings } from "./settings.js";

/** What came of a handler, kept by its response while the app's interceptors have their turn. */
export interface Exchange {
  readonly request: NestRequest;
  readonly settings: Settings;
  /** After a success: puts what the interceptors make of its value back in its `Reply`. */
  rewrap?: ((value: unknown) => unknown) | undefined;
  /** What the handler, or one of its pipes, threw. */
  thrown?: unknown;
}

export const exchanges: WeakMap<NestResponse, Exchange> = new WeakMap();

/**
 * Has the successes of results sent as every adapter sends them. An interceptor cannot do that,
 * since Nest sends whatever the last one gives, so this takes the place of the app's `reply`.
 */
export function sendSuccessesOn(adapter: AbstractHttpAdapter): void {
  const reply = adapter.reply.bind(adapter) as (...args: unknown[]) => unknown;
  adapter.reply = (response: NestResponse, body: unknown, status?: number) => {
    // Filters, and the responder itself, name a status. Nest's router does not.
    const exchange = status === undefined ? exchanges.get(response) : undefined;
    if (!exchange?.rewrap || body instanceof StreamableFile) return reply(response, body, status);
    const success = ok(exchange.rewrap(body));
    exchange.rewrap = undefined;
    return exchange.settings.responder.respond(success, exchange.request, response);
  };
}
