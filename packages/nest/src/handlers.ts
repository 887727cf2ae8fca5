import type { Type } from "@nestjs/common";
import { MetadataScanner, type HttpAdapterHost, type ModulesContainer } from "@nestjs/core";
import { documentErrors } from "./api-errors.js";
import { ExpectedFailureFilter, MessageFailureFilter } from "./filters.js";
import { ResultInterceptor } from "./result-interceptor.js";
import type { Settings } from "./settings.js";

// Nest's own keys. Its modules that export them have other paths in each version.
const INTERCEPTORS = "__interceptors__";
const FILTERS = "__exceptionFilters__";
const PATH = "path";
const HANDLER_TYPE = "microservices:handler_type";
const MESSAGE = 1;

const OURS = [ResultInterceptor, ExpectedFailureFilter, MessageFailureFilter];

/**
 * Does for each handler of an app what `@UseInterceptors` and `@UseFilters` would. Global ones will
 * not do: they run outside the app's own, and not at all for gateways or in a hybrid app.
 */
export function enhanceHandlers(
  modules: ModulesContainer,
  app: Settings,
  host: HttpAdapterHost,
): void {
  const interceptor = new ResultInterceptor(app);
  for (const { owner, method } of decoratedMethods(modules)) {
    const settings = app.ofRoute(owner, method);
    const filters: object[] = [];
    if (Reflect.hasMetadata(PATH, method)) {
      filters.push(new ExpectedFailureFilter(app, host));
      documentErrors(owner, method, settings);
    }
    // An event has no caller to answer, so its failure is left for Nest to log.
    if (Reflect.getMetadata(HANDLER_TYPE, method) === MESSAGE) {
      filters.push(new MessageFailureFilter(settings, `${owner.name}.${method.name}`));
    }
    // Nest takes interceptors from first to last, and filters from last to first.
    Reflect.defineMetadata(INTERCEPTORS, [...appsOwn(INTERCEPTORS, method), interceptor], method);
    Reflect.defineMetadata(FILTERS, [...filters, ...appsOwn(FILTERS, method)], method);
  }
}

/** Without those that an earlier app in this process, such as another test's, put on the class. */
function appsOwn(key: string, method: object): unknown[] {
  const enhancers = (Reflect.getMetadata(key, method) ?? []) as unknown[];
  return enhancers.filter((enhancer) => !OURS.some((type) => enhancer instanceof type));
}

/** Whatever kind of handler a method is, a decorator has said so in its metadata. */
function* decoratedMethods(modules: ModulesContainer): Generator<{ owner: Type; method: Type }> {
  const scanner = new MetadataScanner();
  for (const { controllers, providers } of modules.values()) {
    for (const { metatype } of [...controllers.values(), ...providers.values()]) {
      const prototype = metatype?.prototype as Record<string, Type> | undefined;
      for (const name of scanner.getAllMethodNames(prototype ?? null)) {
        const method = prototype?.[name] as Type;
        if (Reflect.getMetadataKeys(method).length > 0) yield { owner: metatype as Type, method };
      }
    }
  }
}
