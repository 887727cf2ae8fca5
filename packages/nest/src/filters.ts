import { Catch, HttpException, type ArgumentsHost, type ExceptionFilter } from "@nestjs/common";
import { BaseExceptionFilter, type HttpAdapterHost } from "@nestjs/core";
import { err, isServerError } from "@turnout/core";
import { trySync } from "@turnout/core/integration";
import { throwError } from "rxjs";
import { exchanges } from "./exchange.js";
import { failureIn } from "./failure.js";
import { isUnknownRoute, unwrapped } from "./framework-failures.js";
import type { NestRequest, NestResponse } from "./platform.js";
import type { NestResponder, Settings } from "./settings.js";

/** The last of an app's filters: answers with a problem whatever the app's own have not taken. */
export function problemFilter(ofApp: NestResponder, adapterHost: HttpAdapterHost): ExceptionFilter {
  function answer(exception: unknown, host: ArgumentsHost): void {
    // Outside HTTP, a filter that returns nothing leaves the exception to Nest.
    if (host.getType() !== "http") return;
    const [request, response] = host.getArgs<[NestRequest, NestResponse]>();
    const exchange = exchanges.get(response);
    const responder = exchange?.settings.responder ?? ofApp;

    const failure = failureIn(exception);
    if (failure) return responder.respond(err(failure.error), request, response);
    // In a `try`, since `instanceof` throws on some things that can be thrown.
    const isRedirect = () => exception instanceof HttpException && exception.getStatus() < 400;
    if (trySync(isRedirect).unwrapOr(false)) {
      return new BaseExceptionFilter(adapterHost.httpAdapter).catch(exception, host);
    }
    if (exchange?.thrownByHandler.has(exception)) {
      return responder.failInHandler(exception, request, response);
    }
    if (!isUnknownRoute(exception, request)) {
      return responder.failInMiddleware(unwrapped(exception), request, response);
    }
    const path = trySync(() => decodeURIComponent(request.originalUrl.split("?")[0] ?? ""));
    responder.refuse(path.ok ? "Route.NotFound" : "Request.MalformedUrl", request, response);
  }
  return { catch: answer };
}

/**
 * A route's own filter, and so ahead of the app's: an expected failure is an answer, which a filter
 * for every exception must not make a 500 of. A server failure goes past it, to be seen by monitors.
 */
export function expectedFailureFilter(responder: NestResponder, host: HttpAdapterHost): object {
  return failureFilter((error) => !isServerError(error), problemFilter(responder, host));
}

/** Answers a microservice's message with the problem of its handler's failure. */
export function messageFailureFilter(settings: Settings, place: string): object {
  return failureFilter(() => true, {
    catch(exception) {
      const problem = settings.problemOutsideHttp(failureIn(exception)?.error, place);
      // Nest's clients, and gRPC, look for `message`.
      return throwError(() => ({ ...problem, message: problem.detail }));
    },
  });
}

/** Tells the filters that Turnout put on a method from the app's own. */
export class FailureFilter {}

/** Nest picks a filter by `instanceof`, so this one catches a class whose instances are failures. */
function failureFilter(takes: (error: unknown) => boolean, filter: ExceptionFilter): object {
  class Filter extends FailureFilter {
    static override [Symbol.hasInstance](thrown: unknown): boolean {
      const failure = failureIn(thrown);
      return failure !== undefined && takes(failure.error);
    }
  }
  Catch(Filter)(Filter);
  return Object.assign(new Filter(), filter);
}
