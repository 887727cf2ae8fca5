import { BadRequestException, HttpException, NotFoundException } from "@nestjs/common";
import type { RefusalReason } from "@turnout/core/integration";
import type { NestRequest } from "./platform.js";

/** By the `type` of body-parser's errors, and the `code` of Fastify's. */
const SIGNS: readonly (readonly [RegExp, RefusalReason])[] = [
  [/^(entity\.parse\.failed|FST_ERR_CTP_(INVALID|EMPTY)_JSON_BODY)$/, "Request.MalformedBody"],
  [/^(entity\.too\.large|parameters\.too\.many|FST_ERR_CTP_BODY_TOO_LARGE)$/, "Request.TooLarge"],
  [/^(\w+\.unsupported|FST_ERR_CTP_INVALID_MEDIA_TYPE)$/, "Request.UnsupportedMediaType"],
  [/^(request\.(aborted|size\.invalid)|FST_ERR_CTP_INVALID_CONTENT_LENGTH)$/, "Request.Incomplete"],
  [/^FST_ERR_BAD_URL$/, "Request.MalformedUrl"],
  [/^FST_ERR_MAX_PARAM_LENGTH$/, "Request.UrlTooLong"],
];

/** What an error of either platform's router or body parser stands for. */
export function recognise(error: Record<string, unknown>): RefusalReason | undefined {
  if (error.name === "URIError" && error.status === 400) return "Request.MalformedUrl";
  const sign = error.type ?? error.code;
  if (typeof sign !== "string" || typeof error.statusCode !== "number") return undefined;
  return SIGNS.find(([pattern]) => pattern.test(sign))?.[1];
}

/** Whether an error is from `http-errors`, or from Fastify, its validator or one of its plugins. */
export function isForCaller({ expose, name, code }: Record<string, unknown>): boolean {
  return expose === true || name === "FastifyError" || code === "FST_ERR_VALIDATION";
}

/** Nest wraps the errors of the platform and its middleware. The error itself says more. */
export function unwrapped(exception: unknown): unknown {
  if (!(exception instanceof HttpException) || !(exception.cause instanceof Error))
    return exception;
  const {
    message,
    status,
    statusCode = status,
    expose,
  } = exception.cause as Error & Record<string, unknown>;
  const isPlain = [HttpException, BadRequestException].some(
    (type) => exception.constructor === type,
  );
  const addsNothing =
    statusCode === exception.getStatus() && (message === exception.message || expose === false);
  return isPlain && addsNothing ? exception.cause : exception;
}

/** Whether this is Nest's own answer to an unknown route, whose message quotes the query string. */
export function isUnknownRoute(exception: unknown, { method }: NestRequest): boolean {
  return (
    exception instanceof NotFoundException && exception.message.startsWith(`Cannot ${method} /`)
  );
}

/**
 * For `FastifyAdapter`: hands to the app's filters the requests that fail before routing, such as
 * those with a bad percent-escape, so that they get problems too.
 *
 * @example
 * NestFactory.create(AppModule, new FastifyAdapter({ frameworkErrors }));
 */
export function frameworkErrors(error: Error, request: object, reply: object): void {
  const { server } = request as { server: { errorHandler(...args: unknown[]): unknown } };
  server.errorHandler(error, request, reply);
}
