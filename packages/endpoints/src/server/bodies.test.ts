import { ok } from "@turnout/core";
import { media } from "@turnout/endpoints";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { call, routeOf } from "../../test/call.js";

const URL_ENCODED = "application/x-www-form-urlencoded";

/** What the handler gets, or the failure's code and message. */
async function receive(schema, content, type) {
  const encoded = new Response(content);
  const headers = { "content-type": type ?? encoded.headers.get("content-type") ?? undefined };
  let given;
  const route = routeOf({ method: "POST", body: schema }, ({ body }) => ok(void (given = body)));
  const outcome = await call(route, { headers, body: new Uint8Array(await encoded.arrayBuffer()) });
  return outcome.ok ? given : `${outcome.error.code}: ${outcome.error.message}`;
}

function formOf(fields, files = 0) {
  const form = new FormData();
  for (let n = 0; n < fields; n++) form.append("notes", "a");
  for (let n = 0; n < files; n++) form.append("files", new File(["a"], "a.txt"));
  return form;
}

describe("a form", () => {
  const Fields = z.object({ notes: z.array(z.string()), files: z.array(z.file()) });
  const small = media.form(Fields, { maxFields: 3, maxFiles: 2 });

  test.each(
    [
      [small, formOf(3, 2), undefined],
      [small, formOf(4), "3 fields"],
      [small, formOf(0, 3), "2 files"],
      [small, new URLSearchParams(formOf(3)), undefined],
      [small, new URLSearchParams(formOf(4)), "3 fields"],
      [media.form(Fields, { maxFiles: 0 }), formOf(0, 1), "0 files"],
      [media.form(Fields), formOf(0, 10), undefined],
      [media.form(Fields), formOf(0, 11), "10 files"],
      [media.form(Fields), new URLSearchParams(formOf(1000)), undefined],
      [media.form(Fields), new URLSearchParams(formOf(1001)), "1000 fields"],
    ].map(([schema, form, limit]) => [
      `${[...form].length} values as ${form[Symbol.toStringTag]}`,
      limit,
      schema,
      form,
    ]),
  )("%s, and the limit passed: %s", async (_name, limit, schema, form) => {
    const expected = limit
      ? `Request.TooLarge: The form has more than ${limit}`
      : expect.any(Object);
    expect(await receive(schema, form)).toEqual(expected);
  });

  test("a raised limit loses no field", async () => {
    const roomy = media.form(Fields, { maxFields: 1500 });
    expect((await receive(roomy, new URLSearchParams(formOf(1500)))).notes).toHaveLength(1500);
  });

  test("a flood of parts is refused, but lines in a file are no parts", async () => {
    expect(await receive(small, formOf(50))).toContain("Request.TooLarge");

    const form = new FormData();
    form.append("files", new File(["\r\n--line\r".repeat(50)], "a.txt"));
    expect((await receive(small, form)).files[0].size).toBe(450);
  });

  const part = (disposition, content) =>
    `--a b\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${content}\r\n`;
  const quoted = 'Multipart/Form-Data; charset=utf-8; Boundary="a b"';

  test("a file input left empty is absent, an empty file is not, and a name stays text", async () => {
    const parts = [
      ['filename=""', ""],
      ['filename=""', "nameless"],
      ['filename="../../x y.txt"', ""],
    ];
    const content = `${parts.map(([name, text]) => part(`name="files"; ${name}`, text)).join("")}--a b--\r\n`;
    const { files } = await receive(small, content, quoted);
    expect(files.map(({ name, size }) => [name, size])).toEqual([
      ["", 8],
      ["../../x y.txt", 0],
    ]);
  });

  test.each(
    [
      [
        part('name="notes"', "cut off"),
        quoted,
        "Request.MalformedBody: The form is not valid multipart",
      ],
      ["a", "multipart/form-data", "Request.MalformedBody: The form has no valid boundary"],
      ["a", `multipart/form-data; boundary=${"a".repeat(71)}`, "has no valid boundary"],
      ["notes=%E0", URL_ENCODED, "Request.MalformedBody: The form has a percent-escape"],
      [
        Uint8Array.of(255),
        URL_ENCODED,
        "Request.MalformedBody: The request body is not valid text",
      ],
      ["{}", "application/json", "Request.UnsupportedMediaType"],
      [
        `${part('name="notes"; filename="a"', "a")}--a b--\r\n`,
        quoted,
        "notes[0]: Expected text, not a file",
      ],
      ["files=a", URL_ENCODED, "Validation"],
    ].map(([content, type, message]) => [message, content, type]),
  )("is refused with: %s", async (message, content, type) => {
    expect(await receive(small, content, type)).toContain(message);
  });

  test("an empty body is an empty form, or none where it is optional", async () => {
    expect(await receive(small, null)).toEqual({ notes: [], files: [] });
    expect(await receive(media.form(Fields.optional()), null)).toBeUndefined();
  });
});

test.each(
  [
    [media.text(), "é", undefined, "é"],
    [media.text(), Uint8Array.of(255, 254, 233, 0), "text/plain", "é"],
    [media.text("text/*"), Uint8Array.of(233), "text/csv; charset=latin1", "é"],
    [
      media.text(),
      "a",
      "text/plain; charset=none",
      expect.stringContaining("UnsupportedMediaType"),
    ],
    [media.text("text/csv"), "a", undefined, expect.stringContaining("must be text/csv")],
    [media.bytes(), Uint8Array.of(255), undefined, Uint8Array.of(255)],
    [media.bytes("image/*"), "a", "text/html", expect.stringContaining("must be image/*")],
    [media.json(z.int(), { raw: true }), "1", "application/json", 1],
    [
      media.json(z.int(), { raw: true }),
      "{",
      "application/json",
      expect.stringContaining("MalformedBody"),
    ],
  ].map(([schema, content, type, expected]) => [
    schema["~media"].kind,
    type,
    schema,
    content,
    expected,
  ]),
)("%s of the type %s", async (_kind, type, schema, content, expected) => {
  expect(await receive(schema, content, type)).toEqual(expected);
});
