import type { ExpressResponder } from "./responder.js";

/** What one call of `problemDetails` asks of the handlers that it covers. */
export interface Settings {
  readonly responder: ExpressResponder;
  readonly forwardThrows: boolean;
}

/** An enumerable key, since those are what express-async-errors and tracers copy to their wrappers. */
const TAG = "turnoutSettings";

/** Settings with options, whose middleware has not been seen in any router. Only these can be wrapped. */
const unseen = new Set<Settings>();

export function tag(middleware: object, settings: Settings, hasOptions: boolean): void {
  Object.assign(middleware, { [TAG]: settings });
  if (hasOptions) unseen.add(settings);
}

/** The settings of middleware that an app has, if it is `problemDetails`. */
export function settingsOf(middleware: unknown): Settings | undefined {
  const settings = (middleware as { [TAG]?: Settings } | undefined)?.[TAG];
  if (settings !== undefined) unseen.delete(settings);
  return settings;
}

export function mayBeWrapped(): boolean {
  return unseen.size > 0;
}
