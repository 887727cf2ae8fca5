import { bigIntFromJson, dateFromJson } from "../base/plain-json.js";
import { isObject, isPlainObject } from "../base/shapes.js";
import { childPointer } from "./pointer.js";
import type { Problem } from "./problem.js";

/** An error's data as JSON, with the places where a date or a BigInt has become text. */
export function writeData(data: unknown): Pick<Problem, "data" | "dataTypes"> {
  if (isFlat(data)) return { data };
  const dataTypes: Record<string, string> = {};
  const pointers = new Map<unknown, string>();

  function note(this: Record<string, unknown>, key: string, value: unknown): unknown {
    const parent = pointers.get(this);
    const pointer = parent === undefined ? "#" : childPointer(parent, key);
    if (isObject(value)) pointers.set(value, pointer);
    if (this[key] instanceof Date && value !== null) dataTypes[pointer] = "date";
    if (typeof value !== "bigint") return value;
    dataTypes[pointer] = "bigint";
    return String(value);
  }
  const json: unknown = JSON.parse(JSON.stringify(data, note));
  return Object.keys(dataTypes).length > 0 ? { data: json, dataTypes } : { data: json };
}

/** Most data is a few strings and numbers, which need no trial run through JSON. */
function isFlat(data: unknown): boolean {
  if (!isPlainObject(data) || "toJSON" in data) return false;
  for (const key in data) {
    const type = typeof data[key];
    if (type !== "string" && type !== "number" && type !== "boolean") return false;
  }
  return true;
}

/** The reverse of `writeData`. Text that is not what `dataTypes` says stays text. */
export function readData({ data, dataTypes }: Problem): unknown {
  if (!isObject(dataTypes)) return data;

  const restore = (value: unknown, pointer: string): unknown => {
    if (typeof value === "string") return fromText(value, dataTypes[pointer]);
    const inner = (member: unknown, key: string | number) =>
      restore(member, childPointer(pointer, key));
    if (Array.isArray(value)) return value.map(inner);
    if (!isPlainObject(value)) return value;
    return Object.fromEntries(Object.keys(value).map((key) => [key, inner(value[key], key)]));
  };
  try {
    return restore(data, "#");
  } catch {
    // It is nested deeper than the stack, which no data that `writeData` wrote is.
    return data;
  }
}

function fromText(text: string, type: unknown): unknown {
  if (type === "bigint") return bigIntFromJson(text) ?? text;
  return type === "date" ? (dateFromJson(text) ?? text) : text;
}
