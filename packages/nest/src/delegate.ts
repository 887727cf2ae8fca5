import { STATUS_CODES } from "node:http";
import * as nest from "@nestjs/common";
import type { DelegatedError } from "@turnout/core/http";
import type { Delegator } from "@turnout/core/integration";
import { log } from "./log.js";
import { connectionOf, handlerTypeOf, httpOf, putHeaders, type NestRequest } from "./platform.js";

const NO_REQUEST: NestRequest = { method: "", originalUrl: "", headers: {}, params: {}, ip: "" };

/** The app's own exception for a failure, or else Nest's usual one. */
export function delegatedException(
  error: unknown,
  delegator: Delegator<NestRequest>,
  place: string,
  context?: nest.ExecutionContext,
): object {
  const { request = NO_REQUEST, response } = (context && httpOf(context)) ?? {};
  // An event has no caller, and a gateway's is told nothing of an `HttpException`.
  const isUnanswered =
    context && (context.getType() === "ws" || handlerTypeOf(context.getHandler()) === "event");
  return delegator.exceptionFor(error, request, (usual) => {
    // Nest's filter neither logs an `HttpException`, nor takes headers from one.
    if (isUnanswered || usual.status >= 500) log(place, usual.cause, { status: usual.status });
    if (response && !connectionOf(response).headersSent) putHeaders(response, usual.headers);
    return toHttpException(usual);
  });
}

/** What a Nest app would have thrown: the built-in class for the status, with its usual body. */
function toHttpException(delegated: DelegatedError): nest.HttpException {
  const { status, message, cause, ...members } = delegated;
  // `ValidationPipe` gives a list of messages.
  const text = members.errors?.map(({ detail }) => detail) ?? message;
  const body = nest.HttpException.createBody(text, STATUS_CODES[status] ?? "Error", status);
  const BuiltIn = builtInFor(status);
  const exception = BuiltIn ? new BuiltIn(text) : new nest.HttpException(body, status);
  // Nest's own `cause` is enumerable, so a filter that sent the exception would send that too.
  Object.defineProperty(exception, "cause", { value: cause, enumerable: false, writable: true });
  return Object.assign(exception, members);
}

/** `NotFoundException` for `NOT_FOUND`, and so on. */
function builtInFor(status: number): nest.Type<nest.HttpException> | undefined {
  const words = nest.HttpStatus[status]?.split("_") ?? ["Unknown"];
  const name = words.map((word) => word.charAt(0) + word.slice(1).toLowerCase()).join("");
  return Reflect.get(nest, `${name}Exception`) as nest.Type<nest.HttpException> | undefined;
}
