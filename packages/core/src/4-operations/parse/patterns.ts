import { partsOf } from "./calendar-names.js";
import { normalise, remembered } from "./locale.js";

/** Which fields a text has to have. */
export type Subject = "date" | "time" | "dateTime";

// Abbreviations end in a full stop, or in Devanagari's sign for one.
const NAME = "\\p{L}[\\p{L}\\p{M}\\d.\\u0970' ]{0,30}?";

const TOKENS: Readonly<Record<string, string>> = {
  yyyy: "(?<year>\\d{4})",
  MMMM: `(?<month>${NAME})`,
  MMM: `(?<month>${NAME})`,
  MM: "(?<month>\\d\\d)",
  M: "(?<month>\\d\\d?)",
  dd: "(?<day>\\d\\d)",
  d: "(?<day>\\d\\d?)",
  HH: "(?<hour>\\d\\d)",
  H: "(?<hour>\\d\\d?)",
  hh: "(?<hour>\\d\\d)",
  h: "(?<hour>\\d\\d?)",
  mm: "(?<minute>\\d\\d)",
  ss: "(?<second>\\d\\d)",
  SSS: "(?<fraction>\\d{3})",
  a: `(?<half>${NAME})`,
  XXX: "(?<offset>Z|[+-]\\d\\d:\\d\\d)",
};

const ISO_DATE = "(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d)";
const ISO_TIME =
  "(?<hour>\\d\\d):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?";
const ISO = {
  date: ISO_DATE,
  time: ISO_TIME,
  dateTime: `${ISO_DATE}[T ]${ISO_TIME}(?<offset>Z|[+-]\\d\\d(?::?\\d\\d)?)?`,
};

const REQUIRED = {
  date: ["year", "month", "day"],
  time: ["hour"],
  dateTime: ["year", "month", "day", "hour"],
};

/** The patterns that a text may follow. Their named groups are its fields. */
export function patternsFor(
  subject: Subject,
  format: string | undefined,
  locale: string | undefined,
): RegExp[] {
  if (format === undefined) return knownPatterns[subject](locale ?? "");
  const pattern = fromFormat(format);
  const missing = REQUIRED[subject].find((field) => !pattern.source.includes(`<${field}>`));
  if (missing) throw new RangeError(`The format "${format}" has no ${missing}`);
  return [pattern];
}

const fromFormat = /* @__PURE__ */ remembered((format) => {
  const pieces: string[] = format.match(/'[^']*'|([a-zA-Z])\1*|[^]/g) ?? [];
  if (pieces.some((piece) => /^hh?$/.test(piece)) !== pieces.includes("a")) {
    throw new RangeError(`In the format "${format}", a needs h or hh, and they need a`);
  }
  const sources = pieces.map((piece) => {
    if (!/^[a-z]/i.test(piece))
      return escape(piece === "''" ? "'" : piece.replace(/^'(.*)'$/s, "$1"));
    const token = TOKENS[piece];
    if (token) return token;
    throw new RangeError(
      `The format "${format}" has ${piece}. Use ${Object.keys(TOKENS).join(", ")}, and put other letters in 'quotes'`,
    );
  });
  return whole(sources.join(""));
});

const knownPatterns = {
  date: /* @__PURE__ */ patternsOf("date"),
  time: /* @__PURE__ */ patternsOf("time"),
  dateTime: /* @__PURE__ */ patternsOf("dateTime"),
};

/** ISO 8601, and each way in which Intl writes the subject in the locale. */
function patternsOf(subject: Subject): (locale: string) => RegExp[] {
  const dates = (["numeric", "short", "long"] as const).map(
    (month) => ({ year: "numeric", month, day: "numeric" }) as const,
  );
  const times = [true, false].flatMap((hour12) =>
    ([undefined, "2-digit"] as const).map(
      (second) => ({ hour: "numeric", minute: "2-digit", second, hour12 }) as const,
    ),
  );
  const styles = {
    date: dates,
    time: times,
    dateTime: dates.flatMap((date) => times.map((time) => ({ ...date, ...time }))),
  }[subject];
  return remembered((locale) => [
    whole(ISO[subject]),
    ...(locale ? styles.map((style) => fromIntl(locale, style)) : []),
  ]);
}

function fromIntl(locale: string, style: Intl.DateTimeFormatOptions): RegExp {
  const byType: Partial<Record<string, string>> = {
    year: TOKENS.yyyy,
    month: `(?<month>\\d\\d?|\\d{0,2}${NAME})`,
    day: TOKENS.d,
    hour: TOKENS.H,
    minute: TOKENS.mm,
    second: TOKENS.ss,
    dayPeriod: TOKENS.a,
  };
  // People leave out the spaces and commas that Intl prints, but digits must not run together.
  const literal = (text: string) =>
    escape(normalise(text, locale)).replace(/[ ,]+/g, "[ ,]{0,3}(?:(?<!\\d)|(?!\\d))");
  return whole(
    partsOf(locale, style, Date.UTC(2000, 3, 3, 15))
      .map(({ type, value }) => byType[type] ?? literal(value))
      .join(""),
  );
}

function whole(source: string): RegExp {
  return new RegExp(`^${source}$`, "iu");
}

function escape(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}
