import { none, some } from "@turnout/core";
import { parseBigInt, parseInteger, parseNumber } from "@turnout/core/parse";
import fc from "fast-check";
import { expect, test } from "vitest";

test.each([
  "12abc",
  "",
  " ",
  "0x10",
  "0b1",
  "1_000",
  "1 2",
  "1,234",
  "1.234,5",
  "NaN",
  "Infinity",
  "--1",
  null,
  undefined,
])("%j is no number", (text) => {
  expect([parseInteger(text), parseNumber(text), parseBigInt(text)]).toEqual([none, none, none]);
});

test("integers are whole, decimal and safe", () => {
  expect([" 42 ", "+7", "-007", "-0"].map((text) => parseInteger(text).unwrap())).toEqual([
    42, 7, -7, 0,
  ]);
  for (const text of ["1.0", "1e3", "9007199254740992"]) expect(parseInteger(text)).toBe(none);
  expect(parseBigInt("9007199254740993")).toEqual(some(9007199254740993n));
});

test("numbers are finite, and lose no whole digits", () => {
  expect(["1.5", ".5", "-2E3"].map((text) => parseNumber(text).unwrap())).toEqual([
    1.5, 0.5, -2000,
  ]);
  for (const text of ["1e999", "1e-400", "1.", "9007199254740993", "9007199254740993.0"])
    expect(parseNumber(text)).toBe(none);
});

test.each([
  ["de", "1.234,5", 1234.5],
  ["de", "1234,5", 1234.5],
  ["en", "-1,234.5", -1234.5],
  ["fr", "1 234,5", 1234.5],
  ["de-CH", "1'234.5", 1234.5],
  ["en-IN", "12,34,567", 1234567],
  ["es", "1.234", 1234],
])("in %s, %s is %d", (locale, text, value) => {
  expect(parseNumber(text, { locale })).toEqual(some(value));
});

test.each([
  ["de", "1.5"],
  ["de", "0.123"],
  ["de", "1,234.5"],
  ["en", "1,23"],
  ["en", "1.234,5"],
  ["fr", "1.5"],
  ["en-IN", "1,234,567"],
])("in %s, %s is refused rather than guessed", (locale, text) =>
  expect(parseNumber(text, { locale })).toBe(none),
);

test("whatever Intl prints is read back", () => {
  const locales = fc.constantFrom(
    "en",
    "de",
    "fr",
    "sv",
    "hi",
    "ar-EG",
    "fa",
    "bn",
    "he",
    "de-CH",
    "pl",
  );
  fc.assert(
    fc.property(locales, fc.integer(), (locale, cents) => {
      const text = new Intl.NumberFormat(locale).format(cents / 100);
      expect(parseNumber(text, { locale })).toEqual(some(cents / 100));
    }),
    { seed: 1 },
  );
});

test("a locale that the runtime lacks is refused, not replaced", () => {
  expect(() => parseNumber("1", { locale: "zz" })).toThrow('The locale "zz" is not supported');
});
