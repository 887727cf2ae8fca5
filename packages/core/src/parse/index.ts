export { parseDate, parseDateTime, parseTime } from "./dates.js";
export type { DateOptions, DateTimeOptions, TimeOfDay } from "./dates.js";
export { parseDuration } from "./duration.js";
export { parseBigInt, parseInteger, parseNumber } from "./numbers.js";
export type { NumberOptions } from "./numbers.js";
export { parseBoolean, parseEnum, parseJson, parseUrl, parseUuid } from "./values.js";
export type { EnumOptions, UrlOptions } from "./values.js";
