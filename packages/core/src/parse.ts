export { parseDate, parseDateTime, parseTime } from "./parse/dates.js";
export type { DateOptions, DateTimeOptions, TimeOfDay } from "./parse/dates.js";
export { parseDuration } from "./parse/duration.js";
export { parseBigInt, parseInteger, parseNumber } from "./parse/numbers.js";
export type { NumberOptions } from "./parse/numbers.js";
export {
  parseBoolean,
  parseEnum,
  parseGuid,
  parseJson,
  parseUrl,
  parseUuid,
} from "./parse/values.js";
export type { EnumOptions, UrlOptions } from "./parse/values.js";
