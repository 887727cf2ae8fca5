import type { Option } from "../outcomes/option.js";
import { get, single } from "../creation/lookups.js";
import { normalise, remembered, requireLocale } from "./locale.js";

export function partsOf(
  locale: string,
  options: Intl.DateTimeFormatOptions,
  instant: number,
): Intl.DateTimeFormatPart[] {
  const settings = { calendar: "gregory", ...options, timeZone: "UTC" };
  return new Intl.DateTimeFormat(requireLocale(locale), settings).formatToParts(instant);
}

/** The form in which names are compared. */
export function fold(name: string, locale: string): string {
  return normalise(name, locale).toLocaleLowerCase(locale).replace(/[. ]/g, "");
}

/** The calendar that a locale's speakers write dates in, as Intl names it. */
export const calendarOf = /* @__PURE__ */ remembered(
  (locale) => new Intl.DateTimeFormat(requireLocale(locale)).resolvedOptions().calendar,
);

const SHORTEST_ABBREVIATION = 3;

/** The number of a month, from its name or from a start that no other month's name has. */
export function monthNamed(written: string, locale: string): Option<number> {
  const { months } = namesOf(locale);
  const name = fold(written, locale);
  if (months.has(name) || name.length < SHORTEST_ABBREVIATION) return get(months, name);
  const fitting = [...months].filter(([fullName]) => fullName.startsWith(name));
  return single(new Set(fitting.map(([, number]) => number)));
}

/** A locale's names for the months (from 1), the weekdays (from 0) and AM and PM (as hours to add). */
export const namesOf = /* @__PURE__ */ remembered((locale) => {
  const nameIn = (options: Intl.DateTimeFormatOptions, type: string, instant: number) =>
    fold(partsOf(locale, options, instant).find((part) => part.type === type)?.value ?? "", locale);

  const months = new Map<string, number>();
  for (const month of ["long", "short"] as const) {
    for (let number = 1; number <= 12; number++) {
      // Some languages decline the month when a day stands beside it.
      for (const options of [{ month }, { month, day: "numeric" as const }]) {
        months.set(nameIn(options, "month", Date.UTC(2000, number - 1)), number);
      }
    }
  }
  const weekdays = new Map<string, number>();
  for (const weekday of ["long", "short"] as const) {
    for (let day = 0; day < 7; day++) {
      // 2 January 2000 was a Sunday. As with months, a day beside the name may change its form.
      for (const options of [{ weekday }, { weekday, day: "numeric", month: "long" } as const]) {
        weekdays.set(nameIn(options, "weekday", Date.UTC(2000, 0, 2 + day)), day);
      }
    }
  }
  const halfAt = (hours: number) =>
    nameIn({ hour: "numeric", hour12: true }, "dayPeriod", Date.UTC(2000, 0, 1, hours + 9));
  return { months, weekdays, halves: new Map([0, 12].map((hours) => [halfAt(hours), hours])) };
});
