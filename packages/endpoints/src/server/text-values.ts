import { err, ok, type Issue, type Option, type Result } from "@turnout/core";
import {
  parseBigInt,
  parseBoolean,
  parseDate,
  parseDateTime,
  parseNumber,
} from "@turnout/core/parse";
import type { TextField } from "../schema/text-fields.js";

interface Reader {
  readonly type: string;
  readonly expected: string;
  readonly read: (text: string) => Option<unknown>;
}

const READERS: readonly Reader[] = [
  { type: "boolean", expected: "true or false", read: (text) => parseBoolean(text) },
  { type: "integer", expected: "a whole number", read: (text) => parseNumber(text) },
  { type: "number", expected: "a number", read: (text) => parseNumber(text) },
  { type: "bigint", expected: "a whole number", read: (text) => parseBigInt(text) },
  {
    type: "date",
    expected: "an ISO 8601 date, or a date and time with an offset",
    read: (text) => parseDateTime(text).orElse(() => parseDate(text)),
  },
];

/**
 * The value that a field's texts stand for, which is `undefined` for an absent field. Text of the
 * wrong type is refused here, because a coercing schema would take `no` for `true` and `0x10` for 16.
 */
export function readField(texts: readonly string[], field: TextField): Result<unknown, Issue[]> {
  const { required, types, itemTypes } = field;
  const isList = types.has("array");
  const valueTypes = isList ? itemTypes : types;
  const given = takesText(valueTypes) ? texts : texts.filter((text) => text.trim() !== "");
  const [first] = given;

  if (first === undefined) {
    // Neither an empty list nor null can be written in a URL, so absence stands for them.
    if (required && isList) return ok([]);
    return ok(required && types.has("null") ? null : undefined);
  }
  if (isList) {
    const items = given.map((text, index) => readValue(text, itemTypes, [index]));
    const issues = items.flatMap((item) => (item.ok ? [] : item.error));
    return issues.length > 0 ? err(issues) : ok(items.map((item) => item.unwrap()));
  }
  if (given.length === 1) return readValue(first, types, []);
  return types.size === 0 ? ok(given) : wrongType("one value, not several", []);
}

function readValue(
  text: string,
  types: ReadonlySet<string>,
  path: Issue["path"],
): Result<unknown, Issue[]> {
  let expected: string | undefined;
  for (const reader of READERS) {
    if (!types.has(reader.type)) continue;
    const value = reader.read(text);
    if (value.some) return ok(value.value);
    expected = reader.expected;
  }
  return expected === undefined || takesText(types) ? ok(text) : wrongType(expected, path);
}

function takesText(types: ReadonlySet<string>): boolean {
  return types.size === 0 || types.has("string");
}

function wrongType(expected: string, path: Issue["path"]): Result<never, Issue[]> {
  return err([{ path, message: `Expected ${expected}`, code: "invalid_type" }]);
}
