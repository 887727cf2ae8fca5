import type { CallHandler, ExecutionContext, NestInterceptor } from "@nestjs/common";
import { NotFoundError } from "@turnout/core";
import { isResult, isThenable } from "@turnout/core/integration";
import { catchError, concatMap, from, isObservable, of, type Observable } from "rxjs";
import { exchanges, type Exchange } from "./exchange.js";
import { failureIn, toException } from "./failure.js";
import { fieldError, fieldValue } from "./graphql.js";
import type { NestResponse } from "./platform.js";
import type { Settings } from "./settings.js";
import { openSuccess } from "./success.js";

/**
 * Turns a result into its value or a throw. It is the innermost interceptor of each handler, so the
 * others see what they would without results: no cache keeps a failure, and no envelope hides one.
 */
export class ResultInterceptor implements NestInterceptor {
  readonly #app: Settings;

  constructor(app: Settings) {
    this.#app = app;
  }

  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    const settings = this.#app.ofRoute(context.getClass(), context.getHandler());
    const type = context.getType<string>();
    if (type === "http") return overHttp(next.handle(), context, settings);
    if (type === "graphql") return inGraphQl(next.handle(), context, settings);
    return opened(next.handle(), (value) => valueOutsideHttp(value, settings));
  }
}

function overHttp(outcomes: Observable<unknown>, context: ExecutionContext, settings: Settings) {
  const http = context.switchToHttp();
  const exchange: Exchange = { request: http.getRequest(), settings };
  exchanges.set(http.getResponse<NestResponse>(), exchange);
  const open = (given: unknown) => {
    const { value, rewrap } = successOf(given, settings);
    exchange.rewrap = rewrap;
    return value;
  };
  return opened(outcomes, open).pipe(
    catchError((thrown: unknown) => {
      exchange.thrown = thrown;
      throw thrown;
    }),
  );
}

function inGraphQl(outcomes: Observable<unknown>, context: ExecutionContext, settings: Settings) {
  return opened(outcomes, fieldValue).pipe(
    catchError((thrown: unknown) => {
      const failure = failureIn(thrown);
      const place = `${context.getClass().name}.${context.getHandler().name}`;
      throw failure ? fieldError(failure.error, settings, place) : thrown;
    }),
  );
}

/** Leaves what is no result alone. An observable may hold results, and a result an observable. */
function opened(
  outcomes: Observable<unknown>,
  open: (value: unknown) => unknown,
): Observable<unknown> {
  return outcomes.pipe(
    concatMap((outcome) => {
      if (isThenable(outcome)) return opened(from(Promise.resolve(outcome)), open);
      if (!isResult(outcome)) return of(outcome);
      if (!outcome.ok) throw toException(outcome.error);
      return isObservable(outcome.value) ? opened(outcome.value, open) : of(open(outcome.value));
    }),
  );
}

function valueOutsideHttp(given: unknown, settings: Settings): unknown {
  const { value, needsHttp } = successOf(given, settings);
  if (needsHttp) throw new TypeError("A rawReply can only be sent over HTTP. Return plain data");
  return value;
}

function successOf(value: unknown, { problemOptions }: Settings) {
  const success = openSuccess(value, problemOptions);
  if (success === undefined) throw toException(new NotFoundError());
  return success;
}
