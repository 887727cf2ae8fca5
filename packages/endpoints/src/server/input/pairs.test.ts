import { expect, test } from "vitest";
import { parsePairs, parseQuery } from "./pairs.js";

const PIECES = ["", "a", "é", "=", "&", "+", "%26", "%3D", "%C3%A9", "?", "#"];
const longer = (texts) => texts.flatMap((text) => PIECES.map((piece) => text + piece));

test("a query without a bad escape is read as the URL standard reads it", () => {
  const urls = longer(longer(longer(longer(["/path", "/path?"]))));
  const standard = (url) => [...new URL(url, "http://localhost").searchParams];
  const differs = (url) => JSON.stringify(parseQuery(url)) !== JSON.stringify(standard(url));
  expect(urls.filter(differs)).toEqual([]);
});

test.each(["a=%", "%E9=1", "a=1&b=%C3"])("%s has a bad escape", (text) => {
  expect(parsePairs(text, Infinity)).toBeUndefined();
});

test("reading stops at one pair more than the limit", () => {
  expect(parsePairs("a=1&&b&c=3&%", 2)).toEqual([
    ["a", "1"],
    ["b", ""],
    ["c", "3"],
  ]);
});
