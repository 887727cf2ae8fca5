import { isObject } from "../../base/shapes.js";
import { isPlainData } from "./parts.js";
import { JSON_READER, walk } from "./walk.js";

/**
 * Makes a value safe to send: an option in it becomes its value or `null`, a result `{ ok, value }`
 * or `{ ok, error }`, and an error what `describe` returns. Their own JSON would show Turnout's
 * tags, and the messages of server-side errors. Only objects that contain these are copied, and a
 * copy keeps its class.
 *
 * Pass `"instances"` when the value goes to a serialiser that may read an object's members rather
 * than its `toJSON`, as class-transformer does. A function has the same effect, and creates each
 * empty copy.
 */
export function toPublic(
  value: unknown,
  describe: (error: unknown) => unknown,
  reader: "json" | "instances" | ((original: object) => object) = "json",
): unknown {
  if (!isObject(value)) return value;
  if (reader === "json") return isPlainData(value, 0) ? value : walk(value, describe, JSON_READER);
  const blankFor = reader === "instances" ? JSON_READER.blankFor : reader;
  return walk(value, describe, { readsPastToJSON: true, blankFor });
}
