// Nest runs every handler, whatever its transport, through one method for guards and then one for
// interceptors, and Turnout wraps those two. An interceptor of its own would not do: it sees nothing
// once another has timed out, and makes Nest begin an event stream without waiting for the handler.
import type { CanActivate, ExecutionContext } from "@nestjs/common";
import { GuardsConsumer } from "@nestjs/core/guards/guards-consumer.js";
import { InterceptorsConsumer } from "@nestjs/core/interceptors/interceptors-consumer.js";
import { isOption, isResult, isThenable } from "@turnout/core/integration";
import { catchError, concatMap, isObservable } from "rxjs";
import { withReplyCache } from "./cache.js";
import { delegatedException } from "./delegate.js";
import { Exchange } from "./exchange.js";
import { failureIn, toException } from "./failure.js";
import { fieldError, resolverValue } from "./graphql.js";
import { placeOf } from "./log.js";
import { httpOf } from "./platform.js";
import type { Settings } from "./settings.js";
import { isAsyncGenerator, messageValue, opened, openEach, openYields } from "./success.js";
import { wrapMethod, type Method } from "./wrap-method.js";

type Guarding = GuardsConsumer["tryActivate"];
type Intercepting = InterceptorsConsumer["intercept"];

/** By each controller and provider, and by its prototype for those that are made per request. */
export const apps: WeakMap<object, Settings> = new WeakMap();

export function openResultsInPipeline(): void {
  wrapMethod(GuardsConsumer.prototype, "tryActivate", runGuards);
  wrapMethod(InterceptorsConsumer.prototype, "intercept", runHandler);
}

function runGuards(tryActivate: Guarding, [guards, ...rest]: Parameters<Guarding>) {
  const opening = guards.map((guard): CanActivate => ({
    canActivate: (context) => verdictOf(guard.canActivate(context)) as boolean,
  }));
  return mapThrows(tryActivate(opening, ...rest), (thrown) => {
    const call = callOf(...rest);
    return call ? exceptionFor(thrown, call) : thrown;
  });
}

/** Nest lets a request in when a guard gives any object, even an Err, `ok(false)` or `none`. */
function verdictOf(given: unknown): unknown {
  if (isThenable(given)) return Promise.resolve(given).then(verdictOf);
  if (isObservable(given)) return given.pipe(concatMap(async (item) => await verdictOf(item)));
  if (isOption(given)) return given.some && verdictOf(given.value);
  if (!isResult(given)) return given;
  if (!given.ok) throw toException(given.error);
  return given.value === undefined || verdictOf(given.value);
}

/**
 * Turns a handler's result into its value or a throw, so that interceptors see what they would
 * without results: no cache keeps a failure, and no envelope hides one.
 */
function runHandler(intercept: Intercepting, given: Parameters<Intercepting>) {
  const [interceptors, args, instance, method, pipesAndHandler, type, ...rest] = given;
  const call = callOf(args, instance, method, type);
  if (!call) return intercept(...given);
  const { context, settings } = call;
  const exchange = httpOf(context) && new Exchange(context, settings);

  const asData = (value: unknown) => messageValue(value, settings.problemOptions);
  const open = (value: unknown) => {
    if (exchange) return exchange.succeed(value);
    if (type !== "graphql") return asData(value);
    return resolverValue(value, interceptors, settings, placeOf(context));
  };
  const blameHandler = (thrown: unknown) => {
    const exception = exceptionFor(thrown, call);
    exchange?.thrownByHandler.add(exception);
    return exception;
  };
  const openReturned = (returned: unknown) => {
    const value = opened(returned, open);
    if (!exchange || !isAsyncGenerator(value)) return value;
    return openYields(value, asData, isResult(returned), blameHandler);
  };
  const handler = () => mapThrows(pipesAndHandler().then(openReturned), blameHandler);
  const chain = exchange ? withReplyCache(interceptors, exchange) : interceptors;
  // An interceptor may give a result, or throw a failure, of its own.
  const openBodies = (bodies: unknown) =>
    chain.length && isObservable(bodies) ? openEach(bodies, open, exchange?.unwrapStream) : bodies;
  const outcome = intercept(chain, args, instance, method, handler, type, ...rest).then(openBodies);
  return mapThrows(outcome, (thrown) => {
    const exception = exceptionFor(thrown, call);
    return exchange ? exchange.fail(exception) : exception;
  });
}

type Call = { readonly context: ExecutionContext; readonly settings: Settings };

/** `undefined` in an app without `TurnoutModule`. */
function callOf(
  args: unknown[],
  instance: object,
  method: Method,
  type = "http",
): Call | undefined {
  const app = apps.get(instance) ?? apps.get(Object.getPrototypeOf(instance) as object);
  if (!app) return undefined;
  const context = new InterceptorsConsumer().createContext(args, instance, method);
  context.setType(type);
  return { context, settings: app.ofRoute(context.getClass(), method) };
}

/** What to throw in place of a failure, where none of Turnout's filters will answer it. */
function exceptionFor(thrown: unknown, { context, settings }: Call): unknown {
  const failure = failureIn(thrown);
  if (!failure) return thrown;
  const place = placeOf(context);
  if (context.getType<string>() === "graphql") return fieldError(failure.error, settings, place);
  const { delegator } = settings;
  return delegator ? delegatedException(failure.error, delegator, place, context) : thrown;
}

/** Replaces the error of a promise, or of the observable that it gives. */
function mapThrows(outcome: Promise<unknown>, map: (thrown: unknown) => unknown): Promise<unknown> {
  const fail = (thrown: unknown) => {
    throw map(thrown);
  };
  return outcome.then(
    (value) => (isObservable(value) ? value.pipe(catchError(fail)) : value),
    fail,
  );
}
