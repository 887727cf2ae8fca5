import { none, some } from "@turnout/core";
import { parseDate, parseDateTime, parseTime } from "@turnout/core/parse";
import { expect, test } from "vitest";

const at = (iso) => some(new Date(iso));
const inTokyo = (text, format) => parseDateTime(text, { format, timeZone: "Asia/Tokyo" });

test.each([
  ["yyyy-MM-ddTHH:mm:ss", "2026-04-03T15:04:05", "06:04:05"],
  ["yyyy-MM-dd\\THH:mm:ss", "2026-04-03T15:04:05", "06:04:05"],
  ["yyyy-MM-ddTHH:mm:ssZ", "2026-04-03T15:04:05Z", "15:04:05"],
  ["yyyy-MM-ddTHH:mm:ssK", "2026-04-03T15:04:05Z", "15:04:05"],
  ["yyyy-MM-ddTHH:mm:ssK", "2026-04-03T15:04:05-02:30", "17:34:05"],
  ["yyyy-MM-ddTHH:mm:ssK", "2026-04-03T15:04:05", "06:04:05"],
  ["yyyy-MM-dd HH:mm z", "2026-04-03 15:04 +2", "13:04:00"],
  ["yyyy-MM-dd HH:mm zz", "2026-04-03 15:04 -02", "17:04:00"],
  ["yyyy-MM-dd H:m:s", "2026-04-03 9:4:5", "00:04:05"],
  ["yyyy-MM-dd H:m:s", "2026-04-03 19:14:15", "10:14:15"],
  ["yyyy-MM-dd HH:mm:ss.FFFK", "2026-04-03 15:04:05.6Z", "15:04:05.600"],
  ["yyyy-MM-dd HH:mm:ss.FFFK", "2026-04-03 15:04:05Z", "15:04:05"],
  ["yyyy-MM-dd HH:mm:ss,FFF", "2026-04-03 15:04:05,67", "06:04:05.670"],
  ["ddd MMM d HH:mm yyyy", "Fri Apr 3 15:04 2026", "06:04:00"],
  ["dddd, d MMMM yyyy HH:mm", "Friday, 3 April 2026 15:04", "06:04:00"],
  ["O", "2026-04-03T15:04:05.6789012+02:00", "13:04:05.678"],
  ["o", "2026-04-03T15:04:05.0000000Z", "15:04:05"],
  ["R", "Fri, 03 Apr 2026 15:04:05 GMT", "15:04:05"],
  ["s", "2026-04-03T15:04:05", "06:04:05"],
  ["u", "2026-04-03 15:04:05Z", "15:04:05"],
])("%s reads %s", (format, text, utc) => {
  expect(inTokyo(text, format)).toEqual(at(`2026-04-03T${utc}Z`));
});

test.each([
  ["a weekday that is not the date's", "R", "Sat, 03 Apr 2026 15:04:05 GMT"],
  ["a word that is no weekday", "R", "Foo, 03 Apr 2026 15:04:05 GMT"],
  ["too many digits", "yyyy-MM-dd HH:mm:ss.FF", "2026-04-03 15:04:05.678"],
  ["a fraction without its point", "yyyy-MM-dd HH:mm:ss.FF", "2026-04-03 15:04:0567"],
  ["too few digits", "O", "2026-04-03T15:04:05.678Z"],
  ["a space for the T", "s", "2026-04-03 15:04:05"],
])("%s is refused", (_, format, text) => {
  expect(inTokyo(text, format)).toBe(none);
});

test("K without an offset needs a time zone", () => {
  expect(parseDateTime("2026-04-03T15:04:05.0000000", { format: "O" })).toBe(none);
});

test("a locale names the weekdays, but not in a standard format", () => {
  const day = at("2026-04-03");
  expect(parseDate("Fr., 3.4.2026", { format: "ddd, d.M.yyyy", locale: "de" })).toEqual(day);
  expect(parseDate("Fri, 03 Apr 2026", { format: "R", locale: "de" })).toEqual(day);
});

test("O of a date or a time is that of DateOnly or TimeOnly", () => {
  expect(parseDate("2026-04-03", { format: "O" })).toEqual(at("2026-04-03"));
  expect(parseTime("15:04:05.6000000", { format: "O" })).toEqual(
    some({ hour: 15, minute: 4, second: 5, millisecond: 600 }),
  );
});

test("more than seven digits of a fraction are a bad format", () => {
  expect(() => parseTime("", { format: "HH:mm:ss.FFFFFFFF" })).toThrow("has .FFFFFFFF");
});
