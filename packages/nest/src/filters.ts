import { Catch, HttpException, type ArgumentsHost, type ExceptionFilter } from "@nestjs/common";
import { BaseExceptionFilter, type HttpAdapterHost } from "@nestjs/core";
import { err, isServerError } from "@turnout/core";
import { trySync } from "@turnout/core/integration";
import { throwError, type Observable } from "rxjs";
import { exchanges } from "./exchange.js";
import { failureIn } from "./failure.js";
import { isUnknownRoute, unwrapped } from "./framework-failures.js";
import type { NestRequest, NestResponse } from "./platform.js";
import type { NestResponder, Settings } from "./settings.js";

/** The last of an app's filters: answers with a problem whatever the app's own have not taken. */
export class ProblemFilter implements ExceptionFilter {
  static {
    Catch()(this);
  }

  readonly #responder: NestResponder;
  readonly #host: HttpAdapterHost;

  constructor(responder: NestResponder, host: HttpAdapterHost) {
    this.#responder = responder;
    this.#host = host;
  }

  catch(exception: unknown, host: ArgumentsHost): void {
    // Outside HTTP, a filter that returns nothing leaves the exception to Nest.
    if (host.getType() !== "http") return;
    const request = host.switchToHttp().getRequest<NestRequest>();
    const response = host.switchToHttp().getResponse<NestResponse>();
    const exchange = exchanges.get(response);
    const responder = exchange?.settings.responder ?? this.#responder;

    const failure = failureIn(exception);
    if (failure) return responder.respond(err(failure.error), request, response);
    if (isRedirect(exception)) {
      return new BaseExceptionFilter(this.#host.httpAdapter).catch(exception, host);
    }
    if (exchange?.thrownByHandler.has(exception)) {
      return responder.failInHandler(exception, request, response);
    }
    if (!isUnknownRoute(exception, request)) {
      return responder.failInMiddleware(unwrapped(exception), request, response);
    }
    const isReadable = trySync(() =>
      decodeURIComponent(request.originalUrl.split("?")[0] ?? ""),
    ).ok;
    responder.refuse(isReadable ? "Route.NotFound" : "Request.MalformedUrl", request, response);
  }
}

/**
 * A route's own filter, and so ahead of the app's: an expected failure is an answer, which a filter
 * for every exception must not make a 500 of. A server failure goes past it, to be seen by monitors.
 */
export class ExpectedFailureFilter extends ProblemFilter {
  static {
    Catch(failuresThat((error) => !isServerError(error)))(this);
  }
}

/** Answers a microservice's message with the problem of its handler's failure. */
export class MessageFailureFilter implements ExceptionFilter {
  static {
    Catch(failuresThat(() => true))(this);
  }

  readonly #settings: Settings;
  readonly #place: string;

  constructor(settings: Settings, place: string) {
    this.#settings = settings;
    this.#place = place;
  }

  catch(exception: unknown): Observable<never> {
    const problem = this.#settings.problemOutsideHttp(failureIn(exception)?.error, this.#place);
    // Nest's clients, and gRPC, look for `message`.
    return throwError(() => ({ ...problem, message: problem.detail }));
  }
}

/** Nest picks a filter by `instanceof`, so this is a class whose instances are those failures. */
function failuresThat(test: (error: unknown) => boolean): new () => object {
  return class {
    static [Symbol.hasInstance](thrown: unknown): boolean {
      const failure = failureIn(thrown);
      return failure !== undefined && test(failure.error);
    }
  };
}

/** In a `try`, since `instanceof` throws on some things that can be thrown. */
function isRedirect(exception: unknown): boolean {
  return trySync(() => exception instanceof HttpException && exception.getStatus() < 400).unwrapOr(
    false,
  );
}
