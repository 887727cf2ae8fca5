import type { Type } from "@nestjs/common";
import { MetadataScanner, type HttpAdapterHost, type ModulesContainer } from "@nestjs/core";
import { documentErrors } from "./api-errors.js";
import { keepFailuresOf } from "./background.js";
import { expectedFailureFilter, FailureFilter, messageFailureFilter } from "./filters.js";
import { apps } from "./pipeline.js";
import { handlerTypeOf, isRoute } from "./platform.js";
import type { Settings } from "./settings.js";
import type { Method } from "./wrap-method.js";

const FILTERS = "__exceptionFilters__";

/** Prepares each method of an app's controllers and providers that Nest may call. */
export function enhanceHandlers(
  modules: ModulesContainer,
  app: Settings,
  host: HttpAdapterHost,
): void {
  const scanner = new MetadataScanner();
  for (const { metatype, inject, token, instance } of providersIn(modules)) {
    // A factory has not run yet, so only its token can name its class.
    const type = inject ? token : (metatype ?? (instance as object | undefined)?.constructor);
    const prototype = (type as Type | undefined)?.prototype as Record<string, Method> | undefined;
    if (!prototype) continue;
    apps.set(prototype, app);
    for (const name of scanner.getAllMethodNames(prototype)) {
      // Whatever kind of handler a method is, a decorator has said so in its metadata.
      const isDecorated = Reflect.getMetadataKeys(prototype[name] as Method).length > 0;
      if (isDecorated) enhance(type as Type, name, app, host);
      keepFailuresOf(type as Type, name);
    }
  }
}

/** Global filters will not do: they come after the app's own, and a hybrid app's service has none. */
function enhance(owner: Type, name: string, app: Settings, host: HttpAdapterHost): void {
  const method = Reflect.get(owner.prototype as object, name) as Method;
  const settings = app.ofRoute(owner, method);
  const ours: object[] = [];
  if (app.responder && isRoute(method)) ours.push(expectedFailureFilter(app.responder, host));
  // An event has no caller to answer, so its failure is left for Nest to log.
  if (app.responder && handlerTypeOf(method) === "message") {
    ours.push(messageFailureFilter(settings, `${owner.name}.${name}`));
  }
  const present = (Reflect.getMetadata(FILTERS, method) ?? []) as unknown[];
  // Without those that an earlier app in this process, such as another test's, put on the class.
  const appsOwn = present.filter((one) => !(one instanceof FailureFilter));
  // Nest takes filters from last to first.
  Reflect.defineMetadata(FILTERS, [...ours, ...appsOwn], method);
  if (isRoute(method)) documentErrors(owner, name, settings);
}

type Provider = Record<"name" | "token" | "metatype" | "instance", unknown> & { inject?: unknown };

/** With the controllers. */
export function providersIn(modules: ModulesContainer): Provider[] {
  return [...modules.values()].flatMap(({ controllers, providers }) => [
    ...controllers.values(),
    ...providers.values(),
  ]);
}
