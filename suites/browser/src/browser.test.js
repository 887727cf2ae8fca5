/* global turnout */
import { findChromium, launchChromium } from "@turnout/browser-suite/chromium";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bundlePage, startSite } from "../test/site.js";

const chromium = findChromium();

test("core and the client bundle for a browser, without undici", async () => {
  expect(await bundlePage()).not.toContain("node_modules/undici");
});

describe.skipIf(!chromium)("in Chromium", () => {
  let browser, page, site, otherSite;

  beforeAll(async () => {
    [browser, site, otherSite] = await Promise.all([
      launchChromium(chromium),
      startSite(),
      startSite(),
    ]);
    page = await browser.newPage();
    await page.goto(site.url);
    await page.addScriptTag({ content: await bundlePage() });
  }, 120_000);

  afterAll(() => Promise.all([browser?.close(), site?.stop(), otherSite?.stop()]));

  /** Makes one GET in the page, and brings back its value or its error's fields. */
  const get = (path, options, clientOptions) =>
    page.evaluate(
      ([path, options, clientOptions]) =>
        turnout
          .createClient({ baseUrl: "/api", ...clientOptions })
          .get(path, options)
          .unwrapOrElse((error) => ({ ...error })),
      [path, options, clientOptions],
    );

  test("results, generators, errors and JSON work", async () => {
    const outcome = await page.evaluate(async () => {
      const { AsyncResult, err, ok, OutOfStock, Result, toProblem } = turnout;
      const reserve = AsyncResult.fn(async function* (wanted) {
        const left = yield* ok(1)
          .toAsync()
          .map((n) => n + 1);
        return wanted > left ? err(new OutOfStock({ left })) : ok(wanted);
      });
      const stored = JSON.parse(JSON.stringify(await reserve(3)));
      const error = Result.fromJSON(stored, { errors: [OutOfStock] })
        .flatten()
        .unwrapErr();
      return [
        await reserve(1).unwrap(),
        error instanceof OutOfStock,
        error instanceof Error,
        toProblem(error).detail,
      ];
    });
    expect(outcome).toEqual([1, true, true, "Only 2 left"]);
  });

  test("sends JSON and forms to a base URL that is relative to the page", async () => {
    const [json, form] = await page.evaluate(() => {
      const { createClient, z } = turnout;
      const api = createClient({ baseUrl: "/api" });
      const schema = z.object({ body: z.string(), query: z.object({ q: z.string().optional() }) });
      const body = new FormData();
      body.append("name", "Zoë");
      const calls = [
        api.post("/echo", { json: [1], query: { q: "a&b" }, schema }),
        api.put("/echo", { body, schema }),
      ];
      return Promise.all(calls.map((call) => call.unwrap()));
    });
    expect(json).toEqual({ body: "[1]", query: { q: "a&b" } });
    expect(form.body).toContain('name="name"\r\n\r\nZoë');
  });

  test("revives a declared error", async () => {
    const outcome = await page.evaluate(async () => {
      const { createClient, OutOfStock } = turnout;
      const error = await createClient()
        .post("/api/reservations", { errors: [OutOfStock] })
        .unwrapErr();
      return [error instanceof OutOfStock, error.data, error.retryAfterMs];
    });
    expect(outcome).toEqual([true, { left: 2 }, 3000]);
  });

  test("refreshes a token, reads a stream, gives none for a 404 and obeys a signal", async () => {
    const outcome = await page.evaluate(async () => {
      const api = turnout.createClient({
        baseUrl: "/api",
        auth: { bearer: "old", refresh: () => "new" },
      });
      const stream = await api.get("/large", { as: "stream" }).unwrap();
      return [
        await api.get("/private").unwrap(),
        (await new Response(stream).blob()).size,
        (await api.get("/missing", { optional: true }).unwrap()) === turnout.none,
        (await api.get("/stall", { signal: AbortSignal.timeout(20) }).unwrapErr()).code,
      ];
    });
    expect(outcome).toEqual([true, 1e6, true, "Cancelled"]);
  });

  test("holds to its timeout and its body limit", async () => {
    expect((await get("/stall", { timeoutMs: 100 })).code).toBe("Timeout");
    expect((await get("/large", { maxBodyBytes: 100_000 })).data.reason).toBe("too-large");
  });

  test("cannot tell why the network failed", async () => {
    expect(await get("/reset")).toMatchObject({ kind: "unavailable", data: { reason: "unknown" } });
  });

  test("lets the browser follow a redirect, which keeps the token from another origin", async () => {
    const via = (to) => get("/redirect", { query: { to } }, { auth: { bearer: "secret" } });
    expect((await via("/api/echo")).headers.authorization).toBe("Bearer secret");
    const { headers } = await via(`${otherSite.url}/api/echo`);
    expect(headers.host).toBe(new URL(otherSite.url).host);
    expect(headers).not.toHaveProperty("authorization");
  });

  test("follows no redirect with a header that the browser would forward", async () => {
    otherSite.requests.length = 0;
    const query = { to: `${otherSite.url}/api/echo` };
    const error = await get("/redirect", { query }, { headers: { "x-api-key": "secret" } });
    expect(error.data).toMatchObject({ reason: "redirect", status: 0 });
    expect(otherSite.requests).toEqual([]);
  });

  test.each(["manual", "error"])("redirect: %s follows nothing", async (redirect) => {
    const error = await get("/redirect", { query: { to: "/api/echo" }, redirect });
    expect(error.data).toMatchObject({ reason: "redirect", status: 0 });
  });

  test("reads pages and events, signs a request and reports its upload", async () => {
    const seen = await page.evaluate(async () => {
      const { createClient, paginate, trackProgress, z } = turnout;
      const api = createClient({ baseUrl: "/api" });
      const seen = [];
      for await (const page of paginate(api, "/pages")) seen.push(page.unwrap());
      const events = await api.get("/events", { as: "events", schema: z.number() }).unwrap();
      for await (const event of events) {
        seen.push(event.unwrap().data);
        break;
      }
      const echo = await api.post("/echo", {
        form: { a: 1 },
        beforeSend: ({ headers, body }) => headers.set("x-signed", body),
        progress: trackProgress({ onUpload: (step) => seen.push(step) }),
      });
      return [...seen, echo.unwrap().headers["x-signed"]];
    });
    expect(seen).toEqual([1, 2, 1, { bytes: 3, totalBytes: 3 }, "a=1"]);
  });

  test("a Response names the URL that the browser ended at", async () => {
    const outcome = await page.evaluate(async () => {
      const { url, redirected } = await turnout
        .createClient()
        .head("/api/redirect?to=/api/echo")
        .unwrap();
      return { url, redirected };
    });
    expect(outcome).toEqual({ url: `${site.url}/api/echo`, redirected: true });
  });
});
