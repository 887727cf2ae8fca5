import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { promisify } from "node:util";
import { findChromium, launchChromium } from "@turnout/browser-suite/chromium";
import { err, ok, UnauthorizedError } from "@turnout/core";
import { defineContract, media } from "@turnout/endpoints";
import { toOpenApi } from "@turnout/endpoints/openapi";
import { implement } from "@turnout/endpoints/server";
import { mount, problemDetails } from "@turnout/express";
import express from "express";
import swaggerUiFolder from "swagger-ui-dist/absolute-path.js";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";

const MB = 1024 * 1024;
const Lists = z.object({
  tags: z.array(z.string()).meta({ examples: [["a", "b,c"]] }),
  lines: z.array(z.object({ sku: z.string() })).meta({ examples: [[{ sku: "x" }, { sku: "y" }]] }),
  size: z.object({ min: z.int() }).meta({ examples: [{ min: 3 }] }),
});
const Person = z.object({
  name: z.string(),
  email: z.email().optional(),
  news: z.stringbool().default(false),
  at: z.iso.datetime({ local: true }).optional(),
  photo: z.instanceof(File).nullish(),
});
const Title = z.object({ title: z.string() });

const forms = defineContract({
  anonymous: true,
  endpoints: {
    addPerson: { path: "/people", body: media.form(Person), output: z.unknown() },
    addLists: { path: "/lists", body: media.form(Lists), output: z.unknown() },
    addPhotos: {
      path: "/photos",
      body: media.form(Lists.extend({ photo: z.instanceof(File).nullish() })),
      output: z.unknown(),
    },
    addFilm: {
      path: "/films",
      body: media.form(Title, { streamedFile: "film", maxBytes: 8 * MB }),
      output: z.unknown(),
    },
    addSecret: {
      path: "/secrets",
      anonymous: false,
      body: media.form(Title, { maxBytes: 99 * MB, raw: false }),
    },
    getEvents: {
      path: "/events",
      headers: z.object({ "last-event-id": z.string().optional() }),
      output: media.events(z.string()),
    },
  },
});

const echo = async ({ body: { photo, ...fields } }) =>
  ok({ ...fields, photo: photo ? `${photo.name}: ${await photo.text()}` : undefined });

async function* resumed(id) {
  yield { id: "café-7", retry: 1, data: id ?? "" };
}

const routes = implement(forms, {
  authenticate: () => err(new UnauthorizedError()),
  handlers: {
    addPerson: echo,
    addLists: echo,
    addPhotos: echo,
    addFilm: async ({ body: { title, film } }) =>
      ok([title, film.name, (await text(film.stream)).length]),
    addSecret: () => ok(),
    getEvents: ({ headers }) => ok(resumed(headers["last-event-id"])),
  },
});

let origin;
let folder;
beforeAll(async () => {
  const app = express();
  mount(app, routes);
  app.get("/openapi.json", (_request, response) =>
    response.json(toOpenApi(forms, { info: { title: "Forms", version: "1" } })),
  );
  app.get("/", ({ query }, response) =>
    response.type(`text/html; charset=${query.charset ?? "utf-8"}`).end(),
  );
  app.use(express.static(swaggerUiFolder()));
  app.use(problemDetails());
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  origin = `http://127.0.0.1:${server.address().port}`;
  folder = mkdtempSync(join(tmpdir(), "turnout-senders-"));
  writeFileSync(join(folder, 'é "1".txt'), "x");
  writeFileSync(join(folder, "medium"), Buffer.alloc(4 * MB));
  // Over the limit, but not so far that the sender is disconnected before it has read the answer.
  writeFileSync(join(folder, "large"), Buffer.alloc(16 * MB));
  return () => {
    server.close().closeAllConnections();
    rmSync(folder, { recursive: true });
  };
});

describe("curl", () => {
  async function curl(path, ...args) {
    const options = ["-q", "-sS", "--noproxy", "*", ...args, origin + path];
    return JSON.parse((await promisify(execFile)("curl", options, { cwd: folder })).stdout);
  }

  test("sends a file whose name has quotes", async () => {
    expect(await curl("/people", "-F", "name=José", "-F", 'photo=@é "1".txt')).toEqual({
      name: "José",
      news: false,
      photo: 'é "1".txt: x',
    });
  });

  test("sends parts that say they are JSON", async () => {
    const json = (field) => ["-F", `${field};type=application/json`];
    const fields = ['tags=["a","b"]', 'lines=[{"sku":"x"}]', 'size={"min":3}'].flatMap(json);
    expect(await curl("/lists", ...fields)).toEqual({
      tags: ["a", "b"],
      lines: [{ sku: "x" }],
      size: { min: 3 },
    });
  });

  test("streams a file, and is told of a 413 half-way and of a 401", async () => {
    const chunked = ["-H", "Transfer-Encoding: chunked", "-F", "title=t", "-F"];
    expect(await curl("/films", ...chunked, "film=@medium")).toEqual(["t", "medium", 4 * MB]);
    expect((await curl("/films", ...chunked, "film=@large")).status).toBe(413);
    expect((await curl("/secrets", "-F", "film=@large")).status).toBe(401);
  });
});

const chromium = findChromium();
describe.skipIf(!chromium)("Chromium", () => {
  let browser;
  beforeAll(async () => void (browser = await launchChromium(chromium)));
  afterAll(() => browser?.close());

  async function open(path = "/") {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(origin + path);
    return page;
  }

  async function answerTo(page, act) {
    const answered = page.waitForResponse((response) => response.request().method() === "POST");
    await act();
    return (await answered).json();
  }

  async function submit(action, inputs, file, path) {
    const page = await open(path);
    const html = `<form method="post" enctype="multipart/form-data" action="${action}">${inputs}<button>Send</button></form>`;
    await page.locator("body").evaluate((body, inner) => (body.innerHTML = inner), html);
    if (file) await page.setInputFiles("[type=file]", join(folder, file));
    return answerTo(page, () => page.click("button"));
  }

  const PERSON = `<input name="name" value="José €"><input name="email" type="email">
    <input type="hidden" name="news" value="0"><input type="checkbox" name="news" value="1" checked>
    <input type="datetime-local" name="at" value="2026-01-02T03:04"><input type="file" name="photo">`;
  const person = { name: "José €", news: true, at: "2026-01-02T03:04" };

  test("submits a plain form, with and without its file", async () => {
    expect(await submit("/people", PERSON)).toEqual(person);
    expect(await submit("/people", PERSON, 'é "1".txt')).toEqual({
      ...person,
      photo: 'é "1".txt: x',
    });
  });

  test("submits a form from a page in windows-1252 that has _charset_", async () => {
    const inputs = `${PERSON}<input type="hidden" name="_charset_">`;
    expect(await submit("/people", inputs, undefined, "/?charset=windows-1252")).toEqual(person);
  });

  test("streams a file, and is told of a 413 and of a 401", async () => {
    const inputs = '<input name="title" value="t"><input type="file" name="film">';
    expect(await submit("/films", inputs, "medium")).toEqual(["t", "medium", 4 * MB]);
    expect((await submit("/films", inputs, "large")).status).toBe(413);
    expect((await submit("/secrets", inputs, "large")).status).toBe(401);
  });

  test("resumes events from an id that is not ASCII", async () => {
    const page = await open();
    const id = await page.evaluate(`new Promise((resolve) => {
      new EventSource("/events").onmessage = ({ data }) => data !== '""' && resolve(JSON.parse(data));
    })`);
    expect(id).toBe("café-7");
  });

  describe("Swagger UI, on our own document", () => {
    async function tryOut(operationId, fill) {
      const page = await open();
      await page.addScriptTag({ url: "/swagger-ui-bundle.js" });
      await page.evaluate(`document.body.id = "ui";
        void SwaggerUIBundle({ url: "/openapi.json", dom_id: "#ui", tryItOutEnabled: true, validatorUrl: null })`);
      await page.click(`[id$="-${operationId}"] .opblock-summary-control`);
      await page.waitForSelector(".opblock-section-request-body input");
      await fill?.(page);
      return answerTo(page, () => page.click("button.execute"));
    }
    const choose = (page) => page.setInputFiles("[type=file]", join(folder, 'é "1".txt'));
    const lists = { tags: ["a", "b,c"], lines: [{ sku: "x" }, { sku: "y" }], size: { min: 3 } };

    test("sends lists and objects URL-encoded", async () => {
      expect(await tryOut("addLists")).toEqual(lists);
    });

    test("sends them in multipart, with a file from its picker", async () => {
      expect(await tryOut("addPhotos", choose)).toEqual({ ...lists, photo: 'é "1".txt: x' });
    });

    test.each(["addLists", "addPhotos"])(
      "sends an object that was added to a list: %s",
      async (id) => {
        const add = (page) => page.click("[data-property-name=lines] .json-schema-form-item-add");
        const lines = [...lists.lines, { sku: "string" }];
        expect(await tryOut(id, add)).toEqual({ ...lists, lines });
      },
    );

    test("sends a streamed file last", async () => {
      expect(await tryOut("addFilm", choose)).toEqual(["string", 'é "1".txt', 1]);
    });
  });
});
