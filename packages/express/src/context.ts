import type { AwaitableResult } from "@turnout/core";
import { signalOf } from "@turnout/core/integration";
import type { Request, Response } from "express";

/** The context that a handler receives after the request. */
export interface HandlerContext {
  /** Aborts only when the response closes unfinished, as on a disconnect. Created on first read. */
  readonly signal: AbortSignal;
  /** For cookies, headers and `locals`. The result is what gets sent. */
  readonly response: Response;
}

/** A route's handler. The body is `unknown` until it has been validated. */
export type ResultHandler<Params = Request["params"]> = (
  request: Request<Params, unknown, unknown>,
  context: HandlerContext,
) => AwaitableResult;

export class Context implements HandlerContext {
  readonly response: Response;

  constructor(response: Response) {
    this.response = response;
  }

  get signal(): AbortSignal {
    return signalOf(this.response);
  }
}

export function checkHandler(handler: unknown, caller: string): void {
  if (typeof handler === "function") return;
  throw new TypeError(
    `${caller} takes a function that returns a Result, but got ${typeof handler}`,
  );
}
