import { bigIntFromJson, dateFromJson } from "../base/plain-json.js";
import { show } from "../base/show.js";
import { check, DecodeFailure } from "./decode-failure.js";

/** Reads one of JavaScript's own values that JSON has no form for. */
export function readNative(
  tag: unknown,
  fields: Record<string, unknown>,
  inner: (member: unknown) => unknown,
): unknown {
  const { value } = fields;
  switch (tag) {
    case "undefined/1":
      return undefined;
    case "number/1":
      check(
        typeof value === "string" && /^(NaN|-?Infinity)$/.test(value),
        "a number needs to be NaN or infinite",
      );
      return Number(value);
    case "bigint/1": {
      const bigInt = bigIntFromJson(value);
      check(bigInt !== undefined, "a BigInt needs digits");
      return bigInt;
    }
    case "date/1": {
      const date = dateFromJson(value);
      check(date !== undefined, "a date needs the form 1970-01-01T00:00:00.000Z");
      return date;
    }
    case "map/1": {
      const entries = inner(fields.entries);
      check(Array.isArray(entries) && entries.every(isPair), "a map needs a list of `entries`");
      return new Map(entries);
    }
    case "set/1": {
      const values = inner(fields.values);
      check(Array.isArray(values), "a set needs a list of `values`");
      return new Set(values);
    }
    case "exception/1":
      return readException(fields);
    default:
      throw new DecodeFailure(
        "unknown-format",
        `the format ${show(tag)} is unknown to this release`,
      );
  }
}

function isPair(entry: unknown): entry is [unknown, unknown] {
  return Array.isArray(entry) && entry.length === 2;
}

function readException({ name, message, code }: Record<string, unknown>): Error {
  check(
    typeof name === "string" && typeof message === "string",
    "an exception needs a name and a message",
  );
  const error = Object.assign(new Error(message), typeof code === "string" && { code });
  return Object.defineProperty(error, "name", { value: name, writable: true, configurable: true });
}
