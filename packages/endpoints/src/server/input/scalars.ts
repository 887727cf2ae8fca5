import { none, type Option } from "@turnout/core";
import {
  parseBigInt,
  parseBoolean,
  parseDate,
  parseDateTime,
  parseNumber,
} from "@turnout/core/parse";

/** How text becomes a value of one type. */
export interface Scalar {
  readonly type: string;
  readonly expected: string;
  readonly read: (text: string) => Option<unknown>;
}

/** Reading digits into a bigint takes more than linear time. */
const MAX_BIGINT_DIGITS = 1000;

export const SCALARS: readonly Scalar[] = [
  { type: "boolean", expected: "true or false", read: (text) => parseBoolean(text) },
  { type: "integer", expected: "a whole number", read: (text) => parseNumber(text) },
  { type: "number", expected: "a number", read: (text) => parseNumber(text) },
  { type: "bigint", expected: "a whole number", read: readBigInt },
  { type: "date", expected: "an ISO 8601 date, or a date and time with an offset", read: readDate },
];

export function readBigInt(text: string): Option<bigint> {
  return text.length > MAX_BIGINT_DIGITS ? none : parseBigInt(text);
}

export function readDate(text: string): Option<Date> {
  return parseDateTime(text).orElse(() => parseDate(text));
}
