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

/** Settings whose middleware has not been found yet, each with its app if that much is known. */
const unplaced = new Map<Settings, App | undefined>();
/** Which settings the wrapped error middleware of an app is known, or taken, to have. */
const behindWrapper = new WeakMap<object, Settings>();
let wereOptionsGiven = false;

/** Lets handlers find the settings of this middleware, which has not run when they do. */
export function announce(
  middleware: readonly [RequestHandler, object],
  settings: Settings,
  hasOptions: boolean,
): void {
  const [first, last] = middleware;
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
    const [only, another] = unplacedFor(app);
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
