import type { Type } from "@nestjs/common";
import { MetadataScanner } from "@nestjs/core";
import type { ApplicationConfig, HttpAdapterHost, ModulesContainer } from "@nestjs/core";
import { documentErrors } from "./api-errors.js";
import { keepFailuresOf } from "./background.js";
import { ExpectedFailureFilter, MessageFailureFilter } from "./filters.js";
import { openResultsOfGuard } from "./guards.js";
import {
  enhancersOn,
  HANDLER_TYPE,
  INTERCEPTORS,
  ResultInterceptor,
} from "./result-interceptor.js";
import { isRoute, openResultsOfRoute } from "./routes.js";
import type { Settings } from "./settings.js";
import type { Method } from "./wrap-method.js";

const FILTERS = "__exceptionFilters__";
const GUARDS = "__guards__";
const MESSAGE = 1;

const OURS = [ResultInterceptor, ExpectedFailureFilter, MessageFailureFilter];

/**
 * Does for each handler of an app what `@UseInterceptors` and `@UseFilters` would. Global ones will
 * not do: they run outside the app's own, and not at all for gateways or in a hybrid app.
 */
export function enhanceHandlers(
  modules: ModulesContainer,
  app: Settings,
  config: ApplicationConfig,
  host: HttpAdapterHost,
): void {
  const interceptor = new ResultInterceptor(app, config);
  for (const { owner, name } of methodsIn(modules)) {
    const current = () => Reflect.get(owner.prototype as object, name) as Method;
    const handlerType = Reflect.getMetadata(HANDLER_TYPE, current()) as number | undefined;
    // A message handler would lose its default arguments to the one that this adds.
    if (isRoute(current()) && handlerType === undefined) openResultsOfRoute(owner, name);
    else keepFailuresOf(owner, name, current());

    // Whatever kind of handler a method is, a decorator has said so in its metadata.
    const method = current();
    if (Reflect.getMetadataKeys(method).length === 0) continue;
    // Those that are given as classes have no instance yet, and are the module's to open.
    enhancersOn(GUARDS, owner, method).forEach(openResultsOfGuard);
    const settings = app.ofRoute(owner, method);
    if (isRoute(method)) documentErrors(owner, method, settings);
    const filters: object[] = [];
    if (app.responder && isRoute(method))
      filters.push(new ExpectedFailureFilter(app.responder, host));
    // An event has no caller to answer, so its failure is left for Nest to log.
    if (app.responder && handlerType === MESSAGE) {
      filters.push(new MessageFailureFilter(settings, `${owner.name}.${name}`));
    }
    // Behind any interceptor, Nest begins an event stream without waiting for its handler.
    const interceptors = Reflect.hasMetadata("__sse__", method) ? [] : [interceptor];
    // Nest takes interceptors from first to last, and filters from last to first.
    Reflect.defineMetadata(
      INTERCEPTORS,
      [...appsOwn(INTERCEPTORS, method), ...interceptors],
      method,
    );
    Reflect.defineMetadata(FILTERS, [...filters, ...appsOwn(FILTERS, method)], method);
  }
}

/** Without those that an earlier app in this process, such as another test's, put on the class. */
function appsOwn(key: string, method: object): unknown[] {
  return enhancersOn(key, method).filter((one) => !OURS.some((type) => one instanceof type));
}

function* methodsIn(modules: ModulesContainer): Generator<{ owner: Type; name: string }> {
  const scanner = new MetadataScanner();
  for (const { controllers, providers } of modules.values()) {
    for (const { metatype, inject, token, instance } of [
      ...controllers.values(),
      ...providers.values(),
    ]) {
      // A factory has not run yet, so only its token can name its class.
      const owner = (
        inject ? token : (metatype ?? (instance as object | undefined)?.constructor)
      ) as Type;
      for (const name of scanner.getAllMethodNames((owner?.prototype ?? null) as object | null))
        yield { owner, name };
    }
  }
}
