import { readJsonBody } from "@turnout/core/integration";
import { expect, test } from "vitest";

const read = (body, type = "application/json") =>
  readJsonBody(Buffer.from(body), { "content-type": type });

test.each([
  '{"a":[{"__proto__":{}}]}',
  '{"\\u005f_pr\\u006Fto__":{}}',
  '{"\\u005f_proto__":{}}',
  '{"__pr\\u006Fto__":{}}',
  '{"__\\u0070roto__":{}}',
  '{"constructor":{"prototype":{}}}',
])("%s is refused", (text) => {
  expect(read(text).unwrapErr().message).toMatch("__proto__ or constructor.prototype");
});

test("those words are fine elsewhere", () => {
  const value = { prototype: "__proto__", constructor: { name: "a" } };
  expect(read(JSON.stringify(value)).unwrap()).toEqual(value);
});

test("a byte-order mark wins over a declared charset", () => {
  const bigEndian = Buffer.from('\uFEFF"é"', "utf16le").swap16();
  expect(read(bigEndian, "application/json; charset=utf-8").unwrap()).toBe("é");
  expect(read('\uFEFF"é"', 'application/json; charset="latin1"').unwrap()).toBe("é");
});

test.each(["application/jsonp", "text/plain; application/json"])("%s is not JSON", (type) => {
  expect(read("1", type).unwrapErr().code).toBe("Request.UnsupportedMediaType");
});

test("a body that ends inside a character leaves nothing behind for the next", () => {
  expect(read([0x22, 0xc3]).unwrapErr().message).toMatch("not valid text");
  expect(read('\uFEFF"é"').unwrap()).toBe("é");
  expect(read('\uFEFF"é"').unwrap()).toBe("é");
});
