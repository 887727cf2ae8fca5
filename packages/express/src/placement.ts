import type { RequestHandler } from "express";
import type { ExpressResponder } from "./responder.js";

/** What one call of `problemDetails` asks of the handlers that it covers. */
export interface Settings {
  readonly responder: ExpressResponder;
  readonly forwardThrows: boolean;
}

/** What is used of an app's public face. */
export interface App {
  readonly parent?: App;
  readonly mountpath?: string | RegExp | readonly (string | RegExp)[];
  readonly settings: Record<string, unknown>;
  set(name: string, value: unknown): unknown;
}

/** The app setting that names its `problemDetails`. */
const SETTING = "problemDetails";
/** An enumerable key, since those are what express-async-errors and tracers copy to their wrappers. */
const TAG = "turnoutSettings";
/** Such a key on the error middleware that this package adds, which has no settings to hide. */
export const LAST_RESORT = "turnoutLastResort";

/** Settings whose middleware has not been found yet, each with its app if that much is known. */
const unplaced = new Map<Settings, App | undefined>();
/** Which settings the wrapped error middleware of an app is known, or taken, to have. */
const behindWrapper = new WeakMap<object, Settings>();
/** Settings whose middleware has been taken out of its list, and not by a router. */
const mayBeWrapped = new WeakSet<Settings>();
let wereOptionsGiven = false;

/** This middleware, such that handlers can find its settings, though it has not run when they do. */
export function announced<Middleware extends readonly [RequestHandler, object]>(
  halves: Middleware,
  settings: Settings,
  hasOptions: boolean,
): Middleware {
  const [first, last] = halves;
  const middleware = watchedForWrapping(halves, settings);
  Object.assign(last, { [TAG]: settings });
  if (hasOptions) unplaced.set(settings, undefined);
  wereOptionsGiven ||= hasOptions;

  // `app.use` takes anything with `handle` and `set` for a sub-app, and tells it where it is mounted.
  const emit = (_event: "mount", app: App) => {
    if ((first as Partial<App>).mountpath !== "/") {
      if (hasOptions) unplaced.set(settings, app);
      return;
    }
    unplaced.delete(settings);
    if (!Object.hasOwn(app.settings, SETTING)) app.set(SETTING, middleware);
  };
  Object.defineProperties(first, {
    handle: { value: first },
    set: { value: () => {} },
    emit: { value: emit },
  });
  return middleware;
}

/**
 * Middleware that was never added, or is on another app's router, is as unaccounted for as one in a
 * wrapper, and its options may show what this app must not. What tells them apart is that a wrapper
 * has to take the second half out of the list, and that a router goes on to read its name.
 */
function watchedForWrapping<Middleware extends readonly [RequestHandler, object]>(
  halves: Middleware,
  settings: Settings,
): Middleware {
  const { name } = halves[1] as { name: string };
  Object.defineProperty(halves[1], "name", {
    get() {
      mayBeWrapped.delete(settings);
      return name;
    },
  });
  return new Proxy(halves, {
    get(target, key) {
      if (key === "1") mayBeWrapped.add(settings);
      return Reflect.get(target, key);
    },
  });
}

/** The settings of middleware, if it is `problemDetails`, which thereby has been seen in an app. */
export function settingsOf(middleware: unknown): Settings | undefined {
  const settings = (middleware as { [TAG]?: Settings } | undefined)?.[TAG];
  if (settings !== undefined && unplaced.size > 0) unplaced.delete(settings);
  return settings;
}

/** The settings that an app has for all of its paths, by `app.use` or by `app.set`. */
export function settingsOn(app: App): Settings | undefined {
  if (!Object.hasOwn(app.settings, SETTING)) return undefined;
  const middleware = app.settings[SETTING];
  return settingsOf(Array.isArray(middleware) ? middleware[1] : middleware);
}

/** Middleware that runs without ever having been found is inside a wrapper. */
export function noteRunning(settings: Settings, { app }: { readonly app: object }): void {
  if (unplaced.delete(settings)) behindWrapper.set(app, settings);
}

/** For an app with error middleware that cannot be seen into: the only settings that it can hide. */
export function settingsBehindWrapper(app: App): Settings | undefined {
  if (!behindWrapper.has(app)) {
    const isHideable = (one: Settings) => mayBeWrapped.has(one) || unplaced.get(one) === app;
    const [only, another] = unplacedFor(app).filter(isHideable);
    if (only !== undefined && another === undefined) noteRunning(only, { app });
  }
  return behindWrapper.get(app);
}

/** The settings that may be somewhere in an app, out of sight. */
export function unplacedFor(app: App): Settings[] {
  return [...unplaced].filter(([, owner = app]) => owner === app).map(([settings]) => settings);
}

export function hasAnyOptions(): boolean {
  return wereOptionsGiven;
}
