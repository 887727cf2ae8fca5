import type { TextField, TextShape } from "../../schema/text-shape.js";
import type { Pair } from "./pairs.js";

/** Gives `undefined` for text that needs a closer look. */
type Convert = (text: string) => unknown;

const DIGITS = /^\d{1,15}$/;
const toNumber: Convert = (text) => (DIGITS.test(text) ? Number(text) : undefined);
const CONVERTERS: ReadonlyMap<string, Convert> = /* @__PURE__ */ new Map([
  ["string", (text) => text],
  ["integer", toNumber],
  ["number", toNumber],
  ["boolean", (text) => (text === "true" ? true : text === "false" ? false : undefined)],
]);

/**
 * A short cut for most requests, in which each value is a string, digits or a boolean under a name of
 * its own. It gives what a `TextReading` would, or `undefined` when one is needed.
 */
export function plainReader({ fields }: TextShape): (pairs: readonly Pair[]) => object | undefined {
  if ([...fields.values()].some(isFilledIn)) return () => undefined;
  // Searched in a list, because hashing a name that was cut from a URL takes longer.
  const names = [...fields.keys()];
  const converters = Array.from(fields.values(), ({ shape }) => converterOf(shape));

  return (pairs) => {
    const object: Record<string, unknown> = {};
    for (const pair of pairs) {
      const index = names.indexOf(pair[0]);
      const name = names[index];
      // A name is taken when it is sent twice, or is one that every object has, such as `__proto__`.
      if (name === undefined || name in object || typeof pair[1] !== "string") return undefined;
      const value = converters[index]?.(pair[1]);
      if (value === undefined) return undefined;
      object[name] = value;
    }
    return object;
  };
}

/** Whether its absence stands for an empty list, an empty object or null. */
function isFilledIn({ required, shape: { types } }: TextField): boolean {
  return required && (types.has("array") || types.has("object") || types.has("null"));
}

function converterOf({ types, isPreprocessed }: TextShape): Convert | undefined {
  return isPreprocessed ? undefined : CONVERTERS.get([...types].join());
}
