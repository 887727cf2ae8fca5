import type { Settings } from "./settings.js";

/** An enumerable key, since those are what express-async-errors and tracers copy to their wrappers. */
export const TAG = "turnoutSettings";

/** Settings with options, whose middleware has not been seen in any router. Only these can be wrapped. */
export const unseen: Set<Settings> = new Set();

/** The settings of middleware that an app has, if it is `problemDetails`. */
export function settingsOf(middleware: unknown): Settings | undefined {
  const settings = (middleware as { [TAG]?: Settings } | undefined)?.[TAG];
  if (settings !== undefined) unseen.delete(settings);
  return settings;
}
