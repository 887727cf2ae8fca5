import { accepted, created, isReply, rawReply, reply } from "@turnout/core/http";
import { expect, test } from "vitest";

test.each([
  ["/orders/a b", "/orders/a%20b"],
  ["/a%20b?q=1&r=[2]#c", "/a%20b?q=1&r=[2]#c"],
  ["/100%", "/100%25"],
  ["/\r\n", "/%0D%0A"],
  ["/注😀\u212A\uD800", "/%E6%B3%A8%F0%9F%98%80%E2%84%AA%EF%BF%BD"],
  [new URL("https://shop.test/é"), "https://shop.test/%C3%A9"],
])("the location %j is sent as %s", (given, location) => {
  expect(created(1, given)).toMatchObject({ status: 201, headers: { location } });
  expect(reply(1, { headers: { Location: String(given) } }).headers).toEqual({ location });
});

test("a location is optional", () => {
  expect([accepted().status, accepted().headers]).toEqual([202, {}]);
});

test.each([
  [{ status: 404 }, /Return an err/],
  [{ status: 199 }, /200 to 399/],
  [{ headers: { "a b": "c" } }, /valid name/],
  [{ headers: { link: ["a", "b\nc"] } }, /"link".*one line/],
  [{ headers: { "x-name": "注" } }, /Percent-encode/],
  [{ headers: new Headers({ a: "b" }) }, /plain object/],
])("%j is refused", (init, reason) => {
  expect(() => reply(1, init)).toThrow(reason);
});

test("a raw body is text, bytes or a stream", () => {
  expect(() => rawReply({ a: 1 })).toThrow("For JSON, use reply");
});

test("JSON cannot pass for a reply", () => {
  expect(isReply(reply(1))).toBe(true);
  expect([null, JSON.parse(JSON.stringify(reply(1)))].some(isReply)).toBe(false);
});
