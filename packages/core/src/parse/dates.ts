import { none, some } from "../outcomes/option-runtime.js";
import type { Option } from "../outcomes/option.js";
import { first } from "../creation/lookups.js";
import { calendarOf, fold, monthNamed, namesOf } from "./calendar-names.js";
import { normalise } from "./locale.js";
import { patternsFor, standardFormat, type Subject } from "./patterns.js";
import { trimmed, type Text } from "./text.js";
import { instantIn, offsetToMs } from "./time-zone.js";

/** How dates and times are written. With neither option, only ISO 8601 is accepted. */
export interface DateOptions {
  /** Also accepts this locale's order and month names. With `format`, it supplies only the names. */
  readonly locale?: string | undefined;
  /**
   * Accepts only this form, made of `yyyy yy MMMM MMM MM M dddd ddd dd d HH H hh h mm m ss s SSS a XXX`
   * and `'text'`. .NET's `fff`, `FFF`, `tt`, `zzz` and `K` work too, and its formats `O`, `R`, `s` and `u`.
   */
  readonly format?: string | undefined;
}

/** `DateOptions`, plus a time zone. */
export interface DateTimeOptions extends DateOptions {
  /** The IANA time zone, or `UTC`, for text with no offset. Without it, such text gives `none`. */
  readonly timeZone?: string | undefined;
}

/** A time on a 24-hour clock. */
export interface TimeOfDay {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
}

type Fields = Partial<Record<string, string>>;

/** Parses a valid Gregorian date, as the `Date` of its midnight in UTC. */
export function parseDate(text: Text, options: DateOptions = {}): Option<Date> {
  return read(text, "date", options, (fields, locale) =>
    dayOf(fields, locale).map((ms) => new Date(ms)),
  );
}

/** Parses a time of day. */
export function parseTime(text: Text, options: DateOptions = {}): Option<TimeOfDay> {
  return read(text, "time", options, timeOf);
}

/** Parses a date and time. The text needs a UTC offset, unless `timeZone` is given. */
export function parseDateTime(text: Text, options: DateTimeOptions = {}): Option<Date> {
  const { timeZone } = options;
  return read(text, "dateTime", options, (fields, locale) =>
    dayOf(fields, locale)
      .zip(timeOf(fields, locale))
      .map(
        ([day, time]) =>
          day + Date.UTC(1970, 0, 1, time.hour, time.minute, time.second, time.millisecond),
      )
      .andThen((wallMs) => {
        if (fields.offset !== undefined) return some(wallMs - offsetToMs(fields.offset));
        return timeZone === undefined ? none : instantIn(timeZone, wallMs);
      })
      .filter(Number.isFinite)
      .map((instant) => new Date(instant)),
  );
}

function read<T>(
  text: Text,
  subject: Subject,
  options: DateOptions,
  interpret: (fields: Fields, locale: string) => Option<T>,
): Option<T> {
  const standard = standardFormat(options.format ?? "", subject);
  const { format, locale }: DateOptions = standard === undefined ? options : { format: standard };
  const patterns = patternsFor(subject, format, locale);
  return trimmed(text).andThen((written) => {
    const evened = locale === undefined ? written : normalise(written, locale);
    const readings = patterns.flatMap<Fields>((pattern) => pattern.exec(evened)?.groups ?? []);
    return first(readings.flatMap((fields) => interpret(fields, locale ?? "en").toArray()));
  });
}

function dayOf(fields: Fields, locale: string): Option<number> {
  const { month = "", day, weekday } = fields;
  const isNumeric = /^\d+$/.test(month);
  return yearOf(fields, isNumeric, locale)
    .zip(isNumeric ? some(Number(month)) : monthNamed(month, locale))
    .andThen(([year, monthNumber]) => {
      const date = new Date(0);
      // Unlike Date.UTC, this does not take the years 0 to 99 for 1900 to 1999.
      date.setUTCFullYear(year, monthNumber - 1, Number(day));
      const named =
        weekday === undefined
          ? date.getUTCDay()
          : namesOf(locale).weekdays.get(fold(weekday, locale));
      if (named !== date.getUTCDay()) return none;
      // Date rolls 30 February over into March.
      return date.getUTCMonth() === monthNumber - 1 ? some(date.getTime()) : none;
    });
}

const BUDDHIST_LEAD = 543;
// An earlier one, before 1857, is likelier to be a Gregorian year that a Thai user typed.
const FIRST_BUDDHIST_YEAR = 2400;

/** The Gregorian year. `none` when the text may be in a calendar that is not read. */
function yearOf(fields: Fields, hasNumericMonth: boolean, locale: string): Option<number> {
  if (fields.year !== undefined) return some(Number(fields.year));
  const year = Number(fields.localYear ?? fields.shortYear);
  if (fields.shortYear !== undefined) return some(year + (year < 50 ? 2000 : 1900));

  const calendar = calendarOf(locale);
  if (calendar === "buddhist")
    return year >= FIRST_BUDDHIST_YEAR ? some(year - BUDDHIST_LEAD) : none;
  // Japan's and Taiwan's own years never have four digits, and other calendars have their own months.
  const isGregorian = /^(gregory|iso8601|japanese|roc)$/.test(calendar) || !hasNumericMonth;
  return isGregorian ? some(year) : none;
}

function timeOf(fields: Fields, locale: string): Option<TimeOfDay> {
  let hour = Number(fields.hour);
  if (fields.half !== undefined) {
    const added = namesOf(locale).halves.get(fold(fields.half, locale));
    if (added === undefined || hour > 12) return none;
    hour = (hour % 12) + added;
  }
  const [minute, second] = [Number(fields.minute ?? 0), Number(fields.second ?? 0)];
  const millisecond = Number((fields.fraction ?? "").padEnd(3, "0").slice(0, 3));
  return hour < 24 && minute < 60 && second < 60
    ? some({ hour, minute, second, millisecond })
    : none;
}
