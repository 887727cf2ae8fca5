import { isPlainObject } from "./shapes.js";

/** The method that Node's `util.inspect` and `console.log` look for. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

export type Show = (value: unknown) => string;

/** What an inspect method receives. Printers other than Node's leave out the last argument. */
export type InspectArguments = [
  depth: number | null,
  options: object,
  inspect?: (value: unknown, options: object) => string,
];

/** Any value as one line of text. Never throws, since it runs while failures are being reported. */
export function show(value: unknown): string {
  try {
    if (typeof value === "string" || Array.isArray(value) || isPlainObject(value)) {
      return JSON.stringify(value, (_key, item: unknown) =>
        // A library may hang a whole request on its error, with the token.
        item instanceof Error ? String(item) : typeof item === "bigint" ? `${item}n` : item,
      );
    }
    return String(value);
  } catch {
    return "[unprintable]";
  }
}

// Each nested `inspect` call starts its own search for cycles, and would miss one through a result.
const beingShown = new Set<unknown>();

/** Prints nested values the way the running `inspect` call was asked to. */
export function showWithin(...[depth, options, inspect]: InspectArguments): Show {
  if (!inspect) return show;
  return (value) => {
    if (beingShown.has(value)) return "[Circular]";
    beingShown.add(value);
    try {
      return inspect(value, { ...options, depth });
    } finally {
      beingShown.delete(value);
    }
  };
}
