import { Req, type Type } from "@nestjs/common";
import type { AbstractHttpAdapter } from "@nestjs/core";
import { catchError, isObservable } from "rxjs";
import { exchanges, type Exchange } from "./exchange.js";
import type { NestResponse } from "./platform.js";
import { opened } from "./success.js";
import { wrapMethod } from "./wrap-method.js";

/** Past every parameter of the app's own. */
const REQUEST_INDEX = 32;

export function isRoute(method: object): boolean {
  return Reflect.hasMetadata("path", method);
}

/**
 * Opens a route's result as it is returned, so that Nest treats the value or the throw exactly as
 * the handler's own. An interceptor is too late for `@Sse`, and sees nothing once another has timed
 * out. Only Nest passes the request as an extra argument, so other callers still get the result.
 */
export function openResultsOfRoute({ prototype }: Type, name: string): void {
  Req()(prototype as object, name, REQUEST_INDEX);
  wrapMethod(prototype as object, name, (method) => {
    return function (...args) {
      const exchange = exchanges.get(args[REQUEST_INDEX] as object);
      if (exchange === undefined) return method.apply(this, args);
      args.length =
        args.findLastIndex((arg, index) => index < REQUEST_INDEX && arg !== undefined) + 1;
      return run(() => method.apply(this, args), exchange).catch(exchange.fail);
    };
  });
}

async function run(handler: () => unknown, exchange: Exchange): Promise<unknown> {
  exchange.hasBegun = true;
  const value = opened(await handler(), exchange.succeed);
  return isObservable(value) ? value.pipe(catchError(exchange.fail)) : value;
}

/** Nest sends whatever the last interceptor gives, so a success is finished in the app's `reply`. */
export function sendSuccessesOn(adapter: AbstractHttpAdapter): void {
  const reply = adapter.reply.bind(adapter) as (...args: unknown[]) => unknown;
  adapter.reply = (response: NestResponse, body: unknown, status?: number) => {
    // Filters, and the responder itself, name a status. Nest's router does not.
    const exchange = status === undefined ? exchanges.get(response) : undefined;
    if (!exchange?.pending) return reply(response, body, status);
    return exchange.send(exchange.pending, body, () => reply(response, body));
  };
}
