import { calendarOf, partsOf } from "./calendar-names.js";
import { normalise, remembered } from "./locale.js";
import { escape, NAME, TOKENS, whole } from "./tokens.js";

type Parts = Intl.DateTimeFormatPart[];

const SAMPLE = /* @__PURE__ */ Date.UTC(2000, 3, 3, 15);

/** Each style as Intl prints it, and then as people type it. */
export function localePatterns(locale: string, styles: Intl.DateTimeFormatOptions[]): RegExp[] {
  const calendars = calendarOf(locale) === "buddhist" ? ["gregory", "buddhist"] : ["gregory"];
  const layouts = calendars.flatMap((calendar) =>
    styles.map((style) => ({ calendar, parts: partsOf(locale, { ...style, calendar }, SAMPLE) })),
  );
  const sources = [false, true].flatMap((isLoose) =>
    layouts.map(({ calendar, parts }) => {
      const isGregorian = calendar === "gregory" && parts.some(({ type }) => type === "era");
      const year =
        (isGregorian ? TOKENS.yyyy : "(?<localYear>\\d{4})") + (isLoose ? yearWord(locale) : "");
      return sourceOf(parts, year, isLoose, locale);
    }),
  );
  return [...new Set(sources)].map(whole);
}

function sourceOf(parts: Parts, year: string, isLoose: boolean, locale: string): string {
  const byType: Partial<Record<string, string>> = {
    year,
    month: `(?<month>\\d\\d?|\\d{0,2}${NAME})`,
    day: TOKENS.d,
    hour: TOKENS.H,
    minute: TOKENS.mm,
    second: TOKENS.ss,
    dayPeriod: TOKENS.a,
  };
  return parts
    .map(({ type, value }, index) => {
      const text = normalise(value, locale);
      const mayOmitWords = isLoose && type === "literal";
      return byType[type] ?? literal(text, mayOmitWords, index === parts.length - 1);
    })
    .join("");
}

// Whatever is left out, digits must not run together.
const APART = "(?:(?<!\\d)|(?!\\d))";

/** People leave out spaces and commas, and words too: the "de" of Spanish, the "г." of Russian. */
function literal(text: string, mayOmitWords: boolean, isLast: boolean): string {
  return text.replace(/([ ,]+)|([\p{L}\p{M}]+)\.?|[^]/gu, (piece, gap?: string, word?: string) => {
    if (gap) return `[ ,]{0,3}${APART}`;
    if (!mayOmitWords) return escape(piece);
    if (word) return `(?:${word}\\.?(?!\\p{L}))?${APART}`;
    return isLast && piece === "." ? "\\.?" : escape(piece);
  });
}

/** Where a long date abbreviates "year" after the number, any date may, or may spell it out. */
const yearWord = /* @__PURE__ */ remembered((locale) => {
  const parts = partsOf(locale, { year: "numeric", month: "long", day: "numeric" }, SAMPLE);
  const following = parts[parts.findIndex(({ type }) => type === "year") + 1];
  const start = /^\s*(\p{L}+)\./u.exec(following?.type === "literal" ? following.value : "")?.[1];
  return start === undefined ? "" : `(?: ?${start}\\p{L}{0,5}\\.?)?`;
});
