import { gzipSync } from "node:zlib";
import { ok } from "@turnout/core";
import { defineContract, media } from "@turnout/endpoints";
import { toOpenApi } from "@turnout/endpoints/openapi";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { call, routeOf } from "../../test/call.js";

const MULTIPART = "multipart/form-data; boundary=b";
const URL_ENCODED = "application/x-www-form-urlencoded";

const latin1 = (text) => Buffer.from(text, "latin1");
const utf8 = (text) => Buffer.from(text).toString("latin1");
const part = (disposition, content, ...headers) =>
  [`--b\r\nContent-Disposition: form-data; ${disposition}`, ...headers, "", content, ""].join(
    "\r\n",
  );
const form = (...parts) => `${parts.join("")}--b--\r\n`;

async function* inChunks(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function shown(value) {
  if (value instanceof File) return `${value.name}: ${await value.text()}`;
  return Array.isArray(value) ? Promise.all(value.map(shown)) : value;
}

/** The field `a` as the handler gets it, or the failure's code and message. */
async function receive(a, body, headers = {}) {
  let given;
  const schema = (a["~standard"].vendor === "zod" ? z : v).object({ a });
  const raw = !(Symbol.asyncIterator in Object(body));
  const route = routeOf({ method: "POST", body: media.form(schema, { raw }) }, (input) =>
    ok(void (given = input.body.a)),
  );
  const outcome = await call(route, {
    headers: { "content-type": MULTIPART, ...headers },
    body: typeof body === "string" ? latin1(body) : body,
  });
  return outcome.ok ? shown(given) : `${outcome.error.code}: ${outcome.error.message}`;
}

test("other work gets a turn while a large form that was read whole is parsed", async () => {
  const content = "0123456789".repeat(900_000);
  const body = latin1(form(part("name=a; filename=f", content)));
  let hadTurn = false;
  setTimeout(() => (hadTurn = true), 0);
  const file = z.file().refine(() => hadTurn);
  expect((await receive(file, body)) === `f: ${content}`).toBe(true);
});

describe("a multipart form is read, wherever its chunks end", () => {
  const file = (parameters) => form(part(parameters, "x"));
  const typed = (content, type) => part("name=a", content, `Content-Type: ${type}`);
  test.each([
    ["from .NET", file("name=a; filename=a.txt; filename*=utf-8''a.txt"), "a.txt: x"],
    [
      "with .NET's two names",
      file(`name=a; filename="=?utf-8?B?w6k=?="; filename*=utf-8''%C3%A9`),
      "é: x",
    ],
    ["with filename* alone, in Latin-1", file("name=a; filename*=iso-8859-1'fr'%E9"), "é: x"],
    ["with its parameters in any order and case", file('FILENAME = "f" ;x=y;Name="a"'), "f: x"],
    ["with an escaped quote", file('name="a"; filename="a\\"; name=\\"b"'), 'a"; name="b: x'],
    ["with a browser's quote", file('name="a"; filename="%22%41"'), '"%41: x'],
    ["with a browser's backslashes", file('name="a"; filename="C:\\a\\"'), "C:\\a\\: x"],
    ["with a name in UTF-8", file(`name="a"; filename="${utf8("表")}"`), "表: x"],
    ["with a folded header", file('name="a";\r\n\tfilename="f"'), "f: x"],
    ["with a preamble and an epilogue", `Hello\r\n${file("name=a")}Bye`, "x"],
    ["with a byte-order mark", `\xef\xbb\xbf${file("name=a")}`, "x"],
    ["with padding after a boundary", file("name=a").replace("--b", "--b \t"), "x"],
    ["with no line break at its end", file("name=a").trimEnd(), "x"],
    ["with an empty field", form(part("name=a", "")), ""],
    ["with a part that has only headers", form(part("name=a", "").slice(0, -2)), ""],
    [
      "with near boundaries in a field",
      form(part("name=a", "\r\n--\r\r\n-b a--b\r")),
      "\r\n--\r\r\n-b a--b\r",
    ],
    ["with a field in Latin-1", form(typed("Jos\xe9", "text/plain; charset=ISO-8859-1")), "José"],
    [
      "with a field in windows-1252",
      form(typed("\x80", 'text/plain; charset="windows-1252"')),
      "€",
    ],
    ["with a later _charset_", form(part("name=a", "\xe9"), part("name=_charset_", "latin1")), "é"],
    [
      "in base64",
      form(part("name=a; filename=f", "w6\r\nk=", "Content-Transfer-Encoding: BASE64")),
      "f: é",
    ],
    [
      "in quoted-printable",
      form(part("name=a", "=C3=\r\n=A9", "Content-Transfer-Encoding: quoted-printable")),
      "é",
    ],
  ])("%s", async (_name, body, expected) => {
    const field = z.union([z.string(), z.file()]);
    expect(await receive(field, body)).toBe(expected);
    for (const size of [1, 2, 3, 7]) {
      expect(await receive(field, inChunks(latin1(body), size))).toBe(expected);
    }
  });

  test("with a file that has a type and no name", async () => {
    expect(await receive(z.file(), form(typed("x", "image/png")))).toBe(": x");
  });

  test("with a large file of tiny and large chunks", async () => {
    const text = "0123456\r\n-".repeat(20_000);
    for (const size of [100, 70_000]) {
      const body = inChunks(latin1(form(part("name=a; filename=f", text))), size);
      expect(await receive(z.file(), body)).toBe(`f: ${text}`);
    }
  });

  test("but never when it is cut off", async () => {
    const whole = latin1(file("name=a; filename=f").trimEnd());
    for (let length = 1; length < whole.length; length++) {
      expect(await receive(z.file(), whole.subarray(0, length))).toContain("Request.MalformedBody");
    }
  });

  test.each([
    ["has a field that does not fit its charset", form(part("name=a", "Jos\xe9"))],
    ["has a field that does not fit its charset", form(typed("a", "text/plain; charset=none"))],
    ["has a name that does not fit its charset", file('name=a; filename="\xe9"')],
    ["has a part without Content-Disposition", file("filename=f")],
    ["has a part without Content-Disposition", file("name=a").replace("--b", "--bc")],
    ["do not end in CRLF", file("name=a").replaceAll("\r", "")],
    ["not valid base64", form(part("name=a", "*", "Content-Transfer-Encoding: base64"))],
    ["Request.TooLarge: A part's headers", file(`name=${"a".repeat(17_000)}`)],
    ["more than 1000 fields", form(part('name=a; filename=""', "").repeat(1011))],
  ])("and is refused with: %s", async (message, body) => {
    expect(await receive(z.any(), body)).toContain(message);
  });
});

test.each([
  [MULTIPART, form(part("name=a", "x"))],
  [URL_ENCODED, "a=x"],
])("a gzipped %s is a 415, unless middleware has inflated it", async (type, body) => {
  const headers = { "content-type": type, "content-encoding": "gzip" };
  expect(await receive(z.string(), gzipSync(body), headers)).toContain("UnsupportedMediaType");
  expect(await receive(z.string(), body, headers)).toBe("x");
});

describe("JSON in a form", () => {
  const Line = z.object({ due: z.date() });
  const line = '{"due":"1970-01-01T00:00:00Z"}';
  const due = new Date(0);
  const json = (text, more = "") => part(`name=a${more}`, text, "Content-Type: application/json");
  test.each([
    ["a list of objects with no type", z.array(Line), part("name=a", `[${line}]`), [{ due }]],
    [
      "an object as a string in that list",
      z.array(Line),
      part("name=a", JSON.stringify([line])),
      [{ due }],
    ],
    ["a part for each object", z.array(Line), json(line) + json(line), [{ due }, { due }]],
    ["an object in a Blob", Line, json(line, "; filename=blob"), { due }],
    ["a list of strings", z.array(z.string()), json('["a,b","c"]'), ["a,b", "c"]],
    ["a string", z.string(), json('"a\\n"'), "a\n"],
    ["null", z.int().nullish(), json("null"), null],
    ["anything", z.unknown(), json('{"b":1}'), { b: 1 }],
    ["a document for a string stays text", z.string(), json("[1]"), "[1]"],
    [
      "text that does not say so stays text",
      z.array(z.string()),
      part("name=a", '["a"]'),
      ['["a"]'],
    ],
    ["a JSON file stays a file", z.array(z.file()), json("[]", "; filename=f"), ["f: []"]],
    ["broken JSON", z.array(z.int()), json("[1,"), expect.stringContaining("Expected valid JSON")],
  ])("%s", async (_name, field, parts, expected) => {
    expect(await receive(field, form(parts))).toEqual(expected);
  });
});

describe.each([
  ["z.instanceof", z.instanceof(File).refine((file) => file.name === "f")],
  ["z.instanceof, nullish", z.instanceof(File).nullish()],
  ["z.instanceof, in a union", z.union([z.instanceof(Blob), z.url()])],
  ["z.custom, nullable", z.custom((value) => value instanceof File).nullable()],
])("a file declared by %s", (_name, a) => {
  test("is taken", async () => {
    expect(await receive(a, form(part("name=a; filename=f", "x")))).toBe("f: x");
  });

  test("is binary in OpenAPI, with multipart first", () => {
    const contract = defineContract({ endpoints: { add: { body: media.form(z.object({ a })) } } });
    const { paths } = toOpenApi(contract, { info: { title: "t", version: "1" } });
    const [[type, { schema }]] = Object.entries(paths["/"].post.requestBody.content);
    expect(type).toBe("multipart/form-data");
    expect(JSON.stringify(schema)).toContain('"format":"binary"');
  });
});

test.each([
  ["z.custom with no test", z.custom().nullish()],
  ["valibot's instance", v.nullable(v.instance(File))],
])("a file declared by %s is taken", async (_name, a) => {
  expect(await receive(a, form(part("name=a; filename=f", "x")))).toBe("f: x");
});

describe("a plain HTML form", () => {
  const refused = expect.stringContaining("Validation");
  test.each([
    ["a blank optional email is absent", z.email().optional(), "a=", undefined],
    ["a blank nullable email is null", z.email().nullable(), "a=", null],
    ["a blank that the schema takes stays", z.string().optional(), "a=", ""],
    ["a blank required email is refused", z.email(), "a=", refused],
    ["a wrong optional email is refused", z.email().optional(), "a=x", refused],
    ["a checkbox sends on", z.boolean(), "a=on", true],
    ["a checkbox after its hidden input", z.stringbool(), "a=0&a=1", true],
    ["a checkbox before its hidden input", z.boolean(), "a=true&a=false", true],
    ["the hidden input alone", z.boolean(), "a=false", false],
    ["two other values are refused", z.string(), "a=1&a=2", refused],
    ["a list keeps both", z.array(z.int()), "a=0&a=1", [0, 1]],
    ["a local time is no Date, having no zone", z.date(), "a=2026-01-02T03:04", refused],
    [
      "a local time is text",
      z.iso.datetime({ local: true }),
      "a=2026-01-02T03:04",
      "2026-01-02T03:04",
    ],
  ])("%s", async (_name, field, body, expected) => {
    expect(await receive(field, body, { "content-type": URL_ENCODED })).toEqual(expected);
  });

  test("a query has none of these rules", async () => {
    const route = routeOf({ query: z.object({ a: z.email().optional(), b: z.boolean() }) });
    const { error } = await call(route, { url: "/?a=&b=true&b=false" });
    expect(error.issues.map(({ path }) => path[0]).sort()).toEqual(["a", "b"]);
  });
});

test.each([
  ["its field in the schema", () => media.form(z.object({ a: z.file() }), { streamedFile: "a" })],
  ["raw", () => media.form(z.object({}), { streamedFile: "a", raw: true })],
])("streamedFile is refused with %s", (_name, make) => {
  expect(make).toThrow("with streamedFile, leave out");
});

test("a streamed upload cannot have an idempotency key", () => {
  const definition = { method: "POST", body: media.stream(), idempotencyKey: true };
  expect(() => routeOf(definition)).toThrow("a streamed upload cannot be compared");
});
