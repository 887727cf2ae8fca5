import { none, some } from "@turnout/core";
import { parseDate, parseDateTime, parseDuration, parseTime } from "@turnout/core/parse";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const at = (iso) => some(new Date(iso));
const locales = fc.constantFrom(
  "en-US",
  "en-GB",
  "de",
  "fr",
  "es",
  "ru",
  "pl",
  "ja",
  "ko",
  "zh",
  "ar-EG",
  "hi",
  "hu",
  "fi",
  "pt",
  "bg",
  "th",
);
const instants = fc.date({
  min: new Date("1900-01-01"),
  max: new Date("2100-01-01"),
  noInvalidDate: true,
});

describe("dates", () => {
  test("ISO 8601 needs no option", () => {
    expect(parseDate(" 2024-02-29 ")).toEqual(at("2024-02-29"));
    expect(parseDate("0050-01-01")).toEqual(at("0050-01-01"));
  });

  test.each([
    "2026-02-30",
    "2025-02-29",
    "2026-13-01",
    "2026-00-10",
    "2026-04-00",
    "2026-4-3",
    "03/04/2026",
    "",
    "2026-04-03x",
  ])("%j is refused", (text) => expect(parseDate(text)).toBe(none));

  test("a locale or a format settles the order", () => {
    expect(parseDate("03/04/2026", { locale: "en-US" })).toEqual(at("2026-03-04"));
    expect(parseDate("03/04/2026", { locale: "en-GB" })).toEqual(at("2026-04-03"));
    expect(parseDate("03/04/2026", { format: "dd/MM/yyyy" })).toEqual(at("2026-04-03"));
    expect(parseDate("3. MÄRZ 2026", { format: "d. MMMM yyyy", locale: "de" })).toEqual(
      at("2026-03-03"),
    );
    expect(parseDate("13/04/2026", { locale: "en-US" })).toBe(none);
    expect(parseDate("03/04/26", { locale: "en-US" })).toBe(none);
    expect(parseDate("1122026", { locale: "en-GB" })).toBe(none);
  });

  test.each([
    ["en-GB", ["3 Sep 2026", "3 Sept 2026", "3 sep. 2026"]],
    ["en-AU", ["3 Sep 2026"]],
    ["en-US", ["Sept 3, 2026", "Sep 3 2026"]],
    [
      "ru",
      [
        "03.09.2026",
        "03.09.2026 г.",
        "3.9.2026г",
        "3 сентября 2026",
        "3 сен 2026",
        "3 сентября 2026 года",
      ],
    ],
    [
      "bg",
      [
        "3.09.2026",
        "03.09.2026 г.",
        "3.9.2026г",
        "3 септември 2026",
        "3 сеп. 2026",
        "3 септември 2026 година",
      ],
    ],
    ["uk", ["3 вересня 2026", "3 вересня 2026 року"]],
    ["es", ["3 septiembre 2026", "3 de sep de 2026"]],
    ["hr", ["3.9.2026", "3. 9. 2026."]],
    ["th", ["3/9/2569", "3 กันยายน 2569", "3 ก.ย. 2569", "2026-09-03"]],
    ["th-u-ca-gregory", ["3/9/2026"]],
    ["fa", ["۳ سپتامبر ۲۰۲۶", "2026-09-03"]],
    ["ja-u-ca-japanese", ["2026/9/3"]],
  ])("in %s, the third of September is read as people type it", (locale, texts) => {
    for (const text of texts) expect(parseDate(text, { locale }), text).toEqual(at("2026-09-03"));
  });

  test.each([
    ["fr", "3 jui 2026", "June or July"],
    ["en-GB", "3 Se 2026", "too short"],
    ["en-GB", "3 Sepx 2026", "no month"],
    ["ja", "202693", "digits that run together"],
    ["ru", "3.9.2026 до н. э.", "another era"],
    ["th", "3/9/2026", "a year of either calendar"],
    ["th", "29/2/2568", "no leap year"],
    ["fa", "۱۴۰۵/۶/۱۲", "a Persian date"],
    ["ar-u-ca-islamic-umalqura", "21/3/1448", "an Islamic date"],
  ])("in %s, %s is refused: %s", (locale, text) => expect(parseDate(text, { locale })).toBe(none));

  test("yy is a year from 1950 to 2049", () => {
    const format = "dd/MM/yy";
    expect(parseDate("01/01/49", { format })).toEqual(at("2049-01-01"));
    expect(parseDate("01/01/50", { format })).toEqual(at("1950-01-01"));
    expect(parseDate("01/01/2026", { format })).toBe(none);
  });

  test("a format is exact", () => {
    expect(parseDate("3/4/2026", { format: "dd/MM/yyyy" })).toBe(none);
    expect(parseDate("2026-04-03", { format: "dd/MM/yyyy" })).toBe(none);
    expect(parseDate("day 03x04x2026", { format: "'day' dd.MM.yyyy" })).toBe(none);
  });

  test("a bad format says what is wrong", () => {
    expect(() => parseDate("", { format: "DD/MM/YYYY" })).toThrow("has DD. Use yyyy");
    expect(() => parseDate("", { format: "MM/yyyy" })).toThrow("has no day");
    expect(() => parseTime("", { format: "hh:mm" })).toThrow("with AM/PM");
  });

  test("whatever Intl prints is read back", () => {
    const months = fc.constantFrom("numeric", "short", "long");
    fc.assert(
      fc.property(locales, months, instants, (locale, month, instant) => {
        const text = instant.toLocaleDateString(locale, {
          year: "numeric",
          month,
          day: "numeric",
          timeZone: "UTC",
        });
        expect(parseDate(text, { locale }), text).toEqual(at(instant.toISOString().slice(0, 10)));
      }),
      { seed: 2, numRuns: 300 },
    );
  });
});

describe("times", () => {
  const time = (hour, minute, second = 0, millisecond = 0) =>
    some({ hour, minute, second, millisecond });

  test("24-hour and 12-hour clocks", () => {
    expect(parseTime("23:59:58.5")).toEqual(time(23, 59, 58, 500));
    expect(parseTime("12:05 am", { locale: "en-US" })).toEqual(time(0, 5));
    expect(parseTime("12:05PM", { locale: "en-US" })).toEqual(time(12, 5));
    expect(parseTime("3.07 pm", { format: "h.mm a" })).toEqual(time(15, 7));
  });

  test.each(["24:00", "10:60", "10:00:60", "13:00 PM", "1:00 XM"])("%s is refused", (text) => {
    expect(parseTime(text, { locale: "en-US" })).toBe(none);
  });
});

describe("instants", () => {
  test("an offset fixes the instant, and wins over timeZone", () => {
    expect(parseDateTime("2026-04-03T10:00:00.123456Z")).toEqual(at("2026-04-03T10:00:00.123Z"));
    expect(parseDateTime("2026-04-03 10:00-05:30", { timeZone: "Asia/Tokyo" })).toEqual(
      at("2026-04-03T15:30Z"),
    );
    expect(parseDateTime("2026-04-03T10:00+25:00")).toBe(none);
  });

  test(".NET's tokens are read", () => {
    const format = "M/d/yy h:mm:ss.fff tt zzz";
    expect(parseDateTime("4/3/26 3:04:05.678 PM +02:00", { format })).toEqual(
      at("2026-04-03T13:04:05.678Z"),
    );
    expect(parseDateTime("4/3/26 3:04:05.67 PM +02:00", { format })).toBe(none);
    expect(parseTime("15:04:05.6789012", { format: "HH:mm:ss.fffffff" }).unwrap().millisecond).toBe(
      678,
    );
    expect(() => parseTime("", { format: "HH:mm tt" })).toThrow("pair h or hh");
  });

  test.each(["ru", "bg"])("in %s, the words around a time can be left out", (locale) => {
    expect(parseDateTime("3.09.2026 15:04", { locale, timeZone: "UTC" })).toEqual(
      at("2026-09-03T15:04Z"),
    );
  });

  test("without an offset the zone is never guessed", () => {
    expect(parseDateTime("2026-07-01T10:00")).toBe(none);
    expect(parseDateTime("2026-07-01T10:00", { timeZone: "America/New_York" })).toEqual(
      at("2026-07-01T14:00Z"),
    );
  });

  test("a time that the clocks skip or repeat is refused", () => {
    const timeZone = "Europe/Berlin";
    expect(parseDateTime("2026-03-29T02:30", { timeZone })).toBe(none);
    expect(parseDateTime("2026-10-25T02:30", { timeZone })).toBe(none);
    expect(parseDateTime("2026-10-25T03:30", { timeZone })).toEqual(at("2026-10-25T02:30Z"));
  });

  test("whatever Intl prints is read back", () => {
    fc.assert(
      fc.property(locales, instants, (locale, instant) => {
        instant.setUTCMilliseconds(0);
        const text = instant.toLocaleString(locale, { timeZone: "UTC" });
        expect(parseDateTime(text, { locale, timeZone: "UTC" }), text).toEqual(some(instant));
      }),
      { seed: 3, numRuns: 200 },
    );
  });
});

describe("durations", () => {
  test.each([
    ["PT1H30M", 5_400_000],
    ["P1W1D", 691_200_000],
    ["PT1.1S", 1100],
    ["1h 30m", 5_400_000],
    ["250ms", 250],
    ["1m5ms", 60_005],
    ["-5s", -5000],
    ["2.01:00:00.5", 176_400_500],
  ])("%s is %d ms", (text, ms) => expect(parseDuration(text)).toEqual(some(ms)));

  test.each([
    "",
    "-",
    "P",
    "PT",
    "P1DT",
    "P1M",
    "P1Y",
    "90",
    "1M",
    "01:30",
    "1.25:00:00",
    "01:60:00",
    "5 parsecs",
    `${"9".repeat(30)}d`,
  ])("%j is refused", (text) => expect(parseDuration(text)).toBe(none));
});

test("a Hebrew month is read with the geresh that abbreviates it", () => {
  const day = new Date("2026-09-11");
  const text = day.toLocaleDateString("he", { dateStyle: "medium", timeZone: "UTC" });
  expect(parseDate(text, { locale: "he" }).toNullable()).toEqual(day);
});
