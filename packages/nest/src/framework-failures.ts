import { BadRequestException, HttpException, NotFoundException } from "@nestjs/common";
import type { NestRequest } from "./platform.js";

/** Nest wraps the errors of the platform and its middleware. The error itself says more. */
export function unwrapped(exception: unknown): unknown {
  if (!(exception instanceof HttpException) || !(exception.cause instanceof Error))
    return exception;
  const cause = exception.cause as Error & Record<string, unknown>;
  const { message, status, statusCode = status, expose } = cause;
  const isPlain = [HttpException, BadRequestException].some(
    (type) => exception.constructor === type,
  );
  const addsNothing =
    statusCode === exception.getStatus() && (message === exception.message || expose === false);
  return isPlain && addsNothing ? cause : exception;
}

/** Whether this is Nest's own answer to an unknown route, whose message quotes the query string. */
export function isUnknownRoute(exception: unknown, { method }: NestRequest): boolean {
  return (
    exception instanceof NotFoundException && exception.message.startsWith(`Cannot ${method} /`)
  );
}

/**
 * For `FastifyAdapter`: forwards requests that fail before routing, such as on a bad
 * percent-escape, to the app's exception filters, so that they get problem details too.
 *
 * @example
 * NestFactory.create(AppModule, new FastifyAdapter({ frameworkErrors }));
 */
export function frameworkErrors(error: Error, request: object, reply: object): void {
  const { server } = request as { server: { errorHandler(...args: unknown[]): unknown } };
  server.errorHandler(error, request, reply);
}
