import { none, Option, some } from "@turnout/core";
import * as parsers from "@turnout/core/parse";
import fc from "fast-check";
import { expect, test } from "vitest";

const { parseBoolean, parseEnum, parseGuid, parseJson, parseUrl, parseUuid } = parsers;

test("booleans and UUIDs take spaces and any letter case", () => {
  expect([" TRUE ", "False", "yes", "1", ""].map(parseBoolean)).toEqual([
    some(true),
    some(false),
    none,
    none,
    none,
  ]);
  const uuid = "123e4567-e89b-12d3-a456-426614174000";
  expect(parseUuid(` ${uuid.toUpperCase()}\n`)).toEqual(some(uuid));
  expect(parseUuid(uuid.slice(1))).toBe(none);
});

test("a GUID may be in braces or parentheses, or without hyphens, and a UUID may not", () => {
  const uuid = "123e4567-e89b-12d3-a456-426614174000";
  const bare = uuid.replaceAll("-", "");
  const forms = [` {${uuid.toUpperCase()}} `, `(${uuid})`, bare, `{${bare}}`];
  expect([uuid, ...forms].map(parseGuid)).toEqual(Array(5).fill(some(uuid)));
  expect(forms.map(parseUuid)).toEqual(Array(4).fill(none));
  const wrong = [
    `{${uuid}`,
    `{${uuid})`,
    `{ ${uuid} }`,
    uuid.replace("-", ""),
    `${bare}0`,
    "z".repeat(32),
    null,
  ];
  expect(wrong.map(parseGuid)).toEqual(Array(7).fill(none));
});

test("URLs are absolute unless there is a base, and can be held to protocols", () => {
  expect(parseUrl(" https://shop.example/a ").unwrap().href).toBe("https://shop.example/a");
  expect(parseUrl("/a")).toBe(none);
  expect(parseUrl("/a", { base: "https://shop.example" }).unwrap().href).toBe(
    "https://shop.example/a",
  );
  expect(parseUrl("", { base: "https://shop.example" })).toBe(none);
  expect(parseUrl("javascript:alert(1)", { protocols: ["https:"] })).toBe(none);
});

test("enum members are found by value or name, and never on the prototype", () => {
  const compiledNumericEnum = { Low: 0, High: 1, 0: "Low", 1: "High" };
  expect(
    ["High", "0", "2", "constructor"].map((text) => parseEnum(text, compiledNumericEnum)),
  ).toEqual([some(1), some(0), none, none]);
  expect(parseEnum("0", ["red"])).toBe(none);
  expect(parseEnum("RED", ["red"])).toBe(none);
  expect(parseEnum("RED", { Red: "red" }, { ignoreCase: true })).toEqual(some("red"));
  expect(parseEnum("Mb", ["mb", "MB"], { ignoreCase: true })).toBe(none);
});

test("JSON keeps null, and takes a byte-order mark", () => {
  expect(["null", '\uFEFF{"a":1}', "{", ""].map(parseJson)).toEqual([
    some(null),
    some({ a: 1 }),
    none,
    none,
  ]);
});

test("no text makes a parser throw", () => {
  const nearMisses = fc.string({ unit: fc.constantFrom(..."0123456789-+.,:/ TZPHMe") });
  const options = fc.constantFrom(
    {},
    { locale: "de", timeZone: "Europe/Berlin" },
    { locale: "ar-EG" },
  );
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "binary" }), nearMisses), options, (text, given) => {
      for (const parse of Object.values(parsers)) {
        expect(Option.isOption(parse(text, parse === parseEnum ? ["a"] : given))).toBe(true);
      }
    }),
    { seed: 4, numRuns: 500 },
  );
});
