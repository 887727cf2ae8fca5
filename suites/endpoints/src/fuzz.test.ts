import { ok } from "@turnout/core";
import { defineContract, media } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { createClient, paginate } from "@turnout/http";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";

const Fields = z.object({
  a: z.array(z.int()).optional(),
  b: z.object({ c: z.array(z.string()) }).optional(),
  d: z.union([z.date(), z.bigint(), z.boolean(), z.number()]).optional(),
});

/** Calls an endpoint's route directly, so that no server's limit on headers hides a cost. */
function endpoint(definition, toRequest, value) {
  const contract = defineContract({ anonymous: true, endpoints: { get: definition } });
  const [route] = implement(contract, { handlers: { get: () => ok(value) } });
  return (text) =>
    route.handler({ method: route.method, url: "/", params: {}, headers: {}, ...toRequest(text) });
}

const answering = (body, init) =>
  createClient({ baseUrl: "http://127.0.0.1", fetch: async () => new Response(body, init) });

const multipart = (toBody) =>
  endpoint({ method: "POST", body: media.form(Fields) }, (text) => ({
    headers: { "content-type": "multipart/form-data; boundary=b" },
    body: Buffer.from(toBody(text), "latin1"),
  }));

const limited = (name) => (text) =>
  answering(null, { status: 429, headers: { [name]: text } }).get("/");

/** For each parser: the pieces that its grammar is made of, and a call that gives a result. */
const PARSERS = {
  "a query": [
    ["a=", "b[c]", "d=", "[", "]", "&", ",", "%", "%E9", "+", "1", "{", "__proto__"],
    endpoint({ query: Fields }, (text) => ({ url: `/?${text}` })),
  ],
  cookies: [
    ["a=", "d=", ";", '"', " ", "%", ",", "1", "=", "__proto__"],
    endpoint({ cookies: Fields.omit({ b: true }) }, (cookie) => ({ headers: { cookie } })),
  ],
  Range: [
    ["bytes=", "-", "0", "9", ",", " "],
    endpoint({ output: media.bytes() }, (range) => ({ headers: { range } }), new Uint8Array(10)),
  ],
  "a multipart body": [
    [
      "--b",
      "\r\n",
      "\r",
      "--",
      "\r\n--",
      "Content-Disposition: form-data; name=a",
      "\r\n\r\n",
      "\xff",
    ],
    multipart((text) => text),
  ],
  "a part's headers": [
    [";", "name=", "filename*=utf-8''", '"', "\\", " ", "%", "\r\n ", "a", "="],
    multipart((text) => `--b\r\nContent-Disposition: form-data; name=x${text}\r\n\r\n\r\n--b--`),
    // Just under their limit.
    16_000,
  ],
  events: [
    ["data:", "event:", "id:", "retry:", "\n", "\r", ":", " ", "\xc3", "\0", "9"],
    (text) =>
      answering(Buffer.from(text, "latin1"), { headers: { "content-type": "text/event-stream" } })
        .get("/", { as: "events" })
        .andThen(async (events) => {
          for await (const event of events) if (!event.ok) return event;
          return ok();
        }),
  ],
  Link: [
    ["<", ">", "</>", ";", "rel=", "next", '"', "\\", ",", " ", "a"],
    async (link) => {
      const client = answering("[]", { headers: { link, "content-type": "application/json" } });
      let last;
      for await (last of paginate(client, "/", { maxPages: 2 }));
      return last;
    },
  ],
  RateLimit: [
    ['"', "\\", ";", "r=0", "t=1", ",", " ", "remaining=", "reset=", "0"],
    limited("ratelimit"),
  ],
  "Retry-After": [["1", ".", " ", "Sun, ", "2026-01-01T", ":", "Z", "-"], limited("retry-after")],
};

const PIECES = 16;

async function cpuMsOf(parse, text, times) {
  const before = process.cpuUsage();
  for (let count = 0; count < times; count++) await parse(text);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/**
 * One long text costs a linear parser as much as 16 short ones, and a quadratic parser 16 times
 * that, on any machine. A garbage collection can spoil one try, but hardly three.
 */
async function isLinear(parse, [start, unit, end], length = 48 * 1024) {
  const textOf = (size) => start + unit.repeat(size / unit.length) + end;
  const costOfShort = () => cpuMsOf(parse, textOf(length / PIECES), PIECES);
  // The first run also pays for compiling, which would excuse a slow parser.
  let short = await costOfShort();
  for (let tries = 0; tries < 3; tries++) {
    short = Math.min(short, await costOfShort());
    if ((await cpuMsOf(parse, textOf(length), 1)) < 4 * short + 10) return true;
  }
  return false;
}

test("the check of cost finds a quadratic parser", async () => {
  expect(await isLinear((text) => text.replace(/ +$/, ""), ["a", " ", "x"], 16_000)).toBe(false);
});

describe.each(Object.entries(PARSERS))("%s", (_name, [pieces, parse, length]) => {
  const text = (maxLength, minLength = 0) =>
    fc.array(fc.constantFrom(...pieces), { minLength, maxLength }).map((list) => list.join(""));

  test("gives a result for any text, and never a server error", async () => {
    const property = fc.asyncProperty(text(12), async (input) => {
      const result = await parse(input);
      expect(result.ok || result.error.kind).not.toBe("unexpected");
    });
    await fc.assert(property, { seed: 25, numRuns: 200 });
  });

  test("costs no more than its length", async () => {
    const alone = pieces.map((piece) => [pieces[0], piece, "x"]);
    const mixed = fc.sample(fc.tuple(text(2), text(3, 1), text(1)), { seed: 25, numRuns: 10 });
    for (const pattern of [...alone, ...mixed]) {
      expect(await isLinear(parse, pattern, length), JSON.stringify(pattern)).toBe(true);
    }
  });
});

test("any form that the platform writes is read back, in chunks of any size", async () => {
  let given;
  const Form = z.object({ notes: z.array(z.string()), files: z.array(z.file()) });
  const body = media.form(Form, { raw: false });
  const contract = defineContract({ anonymous: true, endpoints: { add: { body } } });
  const [route] = implement(contract, {
    handlers: { add: (input) => ok(void (given = input.body)) },
  });
  const word = fc.string({
    unit: fc.constantFrom("a", "é", "😀", '"', ";", "=", " ", "-", "\r\n"),
    minLength: 1,
  });
  const bytes = fc.array(fc.constantFrom(13, 10, 45, 0, 255), { size: "medium" });

  const property = fc.asyncProperty(
    fc.array(word),
    fc.array(fc.tuple(word, bytes)),
    fc.integer({ min: 1, max: 200 }),
    async (notes, files, size) => {
      const form = new FormData();
      for (const note of notes) form.append("notes", note);
      for (const [name, content] of files)
        form.append("files", new File([Uint8Array.from(content)], name));
      const written = new Response(form);
      const whole = new Uint8Array(await written.arrayBuffer());
      async function* chunks() {
        for (let at = 0; at < whole.length; at += size) yield whole.subarray(at, at + size);
      }
      (
        await route.handler({ headers: Object.fromEntries(written.headers), body: chunks() })
      ).unwrap();

      const read = given.files.map(async (file) => [
        file.name,
        [...new Uint8Array(await file.arrayBuffer())],
      ]);
      expect([given.notes, await Promise.all(read)]).toEqual([notes, files]);
    },
  );
  await fc.assert(property, { seed: 25, numRuns: 60 });
});
