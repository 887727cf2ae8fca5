import type { StandardSchema } from "@turnout/core/schema";
import type { Side } from "./json-schema.js";
import { zodTraitsOf } from "./zod-traits.js";

/** Past this depth a value may be circular, which writing it as JSON will report. */
const MAX_DEPTH = 1000;

/** The side of a reply's schema that is sent. A codec is encoded, so that is its input. */
export function sentSideOf(schema: StandardSchema): Side {
  return zodTraitsOf(schema)?.hasCodec ? "input" : "output";
}

/**
 * A value with each bigint in it as a string. Only what holds one is copied. It throws on what
 * JSON would write as `{}`, and so lose.
 */
export function toWire(value: unknown, depth = 0): unknown {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null || "toJSON" in value) return value;
  if (depth > MAX_DEPTH) throw new TypeError(`JSON is circular, or over ${MAX_DEPTH} levels deep`);

  if (value.constructor !== Object && !Array.isArray(value)) refuseOpaque(value);
  return mapMembers(value, (member) => toWire(member, depth + 1));
}

function refuseOpaque(value: object): void {
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (/^((Weak)?(Map|Set)|RegExp|Blob|File|ArrayBuffer|.*(Generator|Iterator))$/.test(tag)) {
    throw new TypeError(`JSON cannot hold a ${tag}. Turn it into an array, an object or a string`);
  }
}

/** An array or an object with each member replaced, or the same one when none of them changed. */
export function mapMembers(
  container: object,
  replace: (member: unknown, key: string | number) => unknown,
): object {
  if (Array.isArray(container)) {
    const items = container.map(replace);
    return items.every((item, index) => Object.is(item, container[index]))
      ? (container as object)
      : items;
  }
  let changed: [string, unknown][] | undefined;
  for (const key of Object.keys(container)) {
    const member = (container as Record<string, unknown>)[key];
    const replaced = replace(member, key);
    if (!Object.is(replaced, member)) (changed ??= []).push([key, replaced]);
  }
  return changed ? { ...container, ...Object.fromEntries(changed) } : container;
}
