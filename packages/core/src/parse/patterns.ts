import { localePatterns } from "./locale-patterns.js";
import { remembered } from "./locale.js";
import { escape, TOKENS, whole } from "./tokens.js";

/** Which fields a text has to have. */
export type Subject = "date" | "time" | "dateTime";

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

/** .NET's standard formats that are the same in every culture. */
const STANDARD: Readonly<Record<string, Partial<Record<Subject, string>>>> = {
  O: { date: "yyyy-MM-dd", time: "HH:mm:ss.fffffff", dateTime: "yyyy-MM-ddTHH:mm:ss.fffffffK" },
  R: { date: "ddd, dd MMM yyyy", time: "HH:mm:ss", dateTime: "ddd, dd MMM yyyy HH:mm:ss GMT" },
  s: { dateTime: "yyyy-MM-ddTHH:mm:ss" },
  u: { dateTime: "yyyy-MM-dd HH:mm:ssZ" },
};

/** What a standard format such as `O` stands for. `undefined` for any other. */
export function standardFormat(format: string, subject: Subject): string | undefined {
  return STANDARD[format.replace(/^[or]$/, (letter) => letter.toUpperCase())]?.[subject];
}

/** The patterns that a text may follow. Their named groups are its fields. */
export function patternsFor(
  subject: Subject,
  format: string | undefined,
  locale: string | undefined,
): RegExp[] {
  if (format === undefined) return knownPatterns[subject](locale ?? "");
  const pattern = fromFormat(format);
  const source = pattern.source.replace("<shortYear>", "<year>");
  const missing = REQUIRED[subject].find((field) => !source.includes(`<${field}>`));
  if (missing) throw new RangeError(`The format "${format}" has no ${missing}`);
  return [pattern];
}

const fromFormat = /* @__PURE__ */ remembered((format) => {
  const pieces: string[] = format.match(/'[^']*'|\\[TZ]|GMT|\.F+|([a-zA-Z])\1*|[^]/g) ?? [];
  if (
    pieces.some((piece) => /^hh?$/.test(piece)) !== pieces.some((piece) => /^(a|tt)$/.test(piece))
  ) {
    throw new RangeError(`The format "${format}" must pair h or hh with AM/PM (a or tt)`);
  }
  const sources = pieces.map((piece) => {
    if (/^\.?F{1,7}$/.test(piece)) {
      // With no digits, the point before them is left out too.
      const [point = "", digits = ""] = piece.split(/(F+)/);
      return `(?:${escape(point)}(?<fraction>\\d{0,${digits.length}}))?`;
    }
    if (!/^\.?[a-z]/i.test(piece)) {
      return escape(piece === "''" ? "'" : piece.replace(/^'(.*)'$|^\\(.)$/s, "$1$2"));
    }
    if (/^f{1,7}$/.test(piece)) return `(?<fraction>\\d{${piece.length}})`;
    const token = TOKENS[piece];
    if (token) return token;
    throw new RangeError(
      `The format "${format}" has ${piece}. Use ${Object.keys(TOKENS).join(", ")}, fff or FFF, and put other letters in 'quotes'`,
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
  const clocks = [true, false].flatMap((hour12) =>
    ([undefined, "2-digit"] as const).map(
      (second) => ({ hour: "numeric", minute: "2-digit", second, hour12 }) as const,
    ),
  );
  // What `toLocaleString` asks for, which in Bulgarian is printed like none of the others.
  const times = [...clocks, { hour: "numeric", minute: "numeric", second: "numeric" } as const];
  const styles = {
    date: dates,
    time: times,
    dateTime: dates.flatMap((date) => times.map((time) => ({ ...date, ...time }))),
  }[subject];
  return remembered((locale) => [
    whole(ISO[subject]),
    ...(locale ? localePatterns(locale, styles) : []),
  ]);
}
