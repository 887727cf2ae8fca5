import type { CanActivate, ExecutionContext } from "@nestjs/common";
import { isOption, isResult, isThenable } from "@turnout/core/integration";
import { catchError, isObservable, map } from "rxjs";
import { Exchange, exchanges } from "./exchange.js";
import { failureIn, toException } from "./failure.js";
import { failOutsideHttp } from "./result-interceptor.js";
import { isRoute } from "./routes.js";
import type { Settings } from "./settings.js";
import { wrapMethod } from "./wrap-method.js";

type Fail = (thrown: unknown) => never;

/** What throws the app's exception for a failure. Nest gives all of a call's guards one context. */
const failers = new WeakMap<ExecutionContext, Fail>();

/** A global guard that refuses nothing. It is the one hook that every request to a route passes. */
export function firstGuard(app: Settings): CanActivate {
  return {
    canActivate(context) {
      // Other libraries' contexts are of the type "http" too, unless they name one.
      if (context.getType() === "http" && isRoute(context.getHandler())) {
        const settings = app.ofRoute(context.getClass(), context.getHandler());
        const exchange = new Exchange(context, settings);
        exchanges.set(exchange.request, exchange).set(exchange.response, exchange);
        failers.set(context, exchange.fail);
      } else failers.set(context, (thrown) => failOutsideHttp(thrown, context, app));
      return true;
    },
  };
}

/** Nest lets a request in when a guard gives any object, even an Err, `ok(false)` or `none`. */
export function openResultsOfGuard(given: unknown): void {
  const guard = given as CanActivate | undefined;
  if (typeof guard?.canActivate !== "function") return;
  // A request-scoped guard has only a placeholder by now, which has the prototype of the real ones.
  const holder: unknown = Object.hasOwn(guard, "canActivate")
    ? guard
    : Object.getPrototypeOf(guard);
  wrapMethod(holder as object, "canActivate", (canActivate) => {
    return function (...args) {
      const fail: Fail = (thrown) => {
        if (failureIn(thrown)) failers.get(args[0] as ExecutionContext)?.(thrown);
        throw thrown;
      };
      try {
        return verdictOf(canActivate.apply(this, args), fail);
      } catch (thrown) {
        return fail(thrown);
      }
    };
  });
}

function verdictOf(given: unknown, fail: Fail): unknown {
  const open = (inner: unknown) => verdictOf(inner, fail);
  if (isThenable(given)) return Promise.resolve(given).then(open).catch(fail);
  if (isObservable(given)) return given.pipe(map(open), catchError(fail));
  if (isOption(given)) return given.some && open(given.value);
  if (!isResult(given)) return given;
  if (!given.ok) throw toException(given.error);
  return given.value === undefined || open(given.value);
}
