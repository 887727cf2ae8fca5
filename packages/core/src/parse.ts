export { parseDate, parseDateTime, parseTime } from "./4-operations/parse/dates.js";
export type { DateOptions, DateTimeOptions, TimeOfDay } from "./4-operations/parse/dates.js";
export { parseDuration } from "./4-operations/parse/duration.js";
export { parseBigInt, parseInteger, parseNumber } from "./4-operations/parse/numbers.js";
export type { NumberOptions } from "./4-operations/parse/numbers.js";
export {
  parseBoolean,
  parseEnum,
  parseGuid,
  parseJson,
  parseUrl,
  parseUuid,
} from "./4-operations/parse/values.js";
export type { EnumOptions, UrlOptions } from "./4-operations/parse/values.js";
