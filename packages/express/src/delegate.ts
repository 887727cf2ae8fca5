import type { DelegateOptions } from "@turnout/core/http";
import { Delegator, isThenable } from "@turnout/core/integration";
import type { Request, RequestHandler, Response } from "express";
import { checkHandler, Context, type ResultHandler } from "./context.js";
import { sendThroughExpress as send, watchSenders } from "./send.js";

const connectionOf = (response: Response) => response;

/**
 * Creates a route handler from a function that returns a result, for an API whose responses must
 * not change. A success goes to `res.json`, and a failure to `next`, as an error in the format of
 * http-errors. An exception is forwarded unchanged.
 *
 * @example
 * app.get("/orders/:id", delegate((req) => orders.find(req.params.id)));
 */
export function delegate<Params extends Request["params"]>(
  // Only for a type that waits on `Params` does TypeScript look at the route's path to settle it.
  handler: [Params] extends [unknown] ? ResultHandler<Params> : never,
  options: DelegateOptions<Request> = {},
): RequestHandler<Params> {
  checkHandler(handler, "delegate");
  const delegator = new Delegator(options);

  return (request, response, next) => {
    watchSenders(request.app);
    // Express takes anything falsy for no error at all.
    const passOn = (error: unknown) => next(error || new Error("Rejected promise"));
    const respond = (result: unknown) =>
      delegator.respond(result, request, response, { connectionOf, send, passOn });
    const outcome = handler(request, new Context(response));
    if (isThenable(outcome)) outcome.then(respond, passOn);
    else respond(outcome);
  };
}
