import { execFile } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { promisify } from "node:util";
import { findChromium, launchChromium } from "@turnout/browser-suite/chromium";
import express from "express";
import { afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { OUTPUT } from "../src/folders.js";
import { sidebar } from "../src/navigation.js";
import { pages, routeOf } from "../src/pages.js";

const PHONE = { width: 375, height: 720 };
const chromium = findChromium();
const linksIn = (items) =>
  items.flatMap(({ link, items = [] }) => [link ?? [], linksIn(items)].flat());
const links = linksIn(Object.values(sidebar).flat());

test("every page is in the navigation", () => {
  const missing = pages.filter((page) => !links.includes(`/${routeOf(page)}`));
  expect(missing).toEqual(["README.md"]);
});

describe.skipIf(!chromium)("the built site", () => {
  let origin, browser, page, faults;

  beforeAll(async () => {
    const main = path.join(import.meta.dirname, "../src/main.js");
    const env = { ...process.env, NODE_ENV: "production" };
    await promisify(execFile)(process.execPath, [main, "--build"], { env });
    const server = express().use(express.static(OUTPUT)).listen(0, "127.0.0.1");
    await once(server, "listening");
    origin = `http://127.0.0.1:${server.address().port}`;
    browser = await launchChromium(chromium);
    return () => browser.close().then(() => server.close());
  }, 900_000);

  beforeEach(async () => {
    faults = [];
    page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => {
      if (!request.url().startsWith(origin)) faults.push(`It loaded ${request.url()}`);
    });
  });

  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });

  async function open(link) {
    await page.goto(origin + link.replace(/(\.md)?$/, ".html"));
    await page.waitForFunction("document.querySelector('#app').__vue_app__");
    // A diagram is drawn later, by a library that is still loading.
    await page.waitForFunction("!document.querySelector('.diagram:empty')");
  }

  test("shows every page within a phone's width, and loads nothing from elsewhere", async () => {
    await page.setViewportSize(PHONE);
    const tooWide = [];
    for (const link of ["/index.md", ...links]) {
      await open(link);
      expect(await page.locator("main h1").count(), link).toBe(1);
      if ((await page.evaluate("document.documentElement.scrollWidth")) > PHONE.width)
        tooWide.push(link);
    }
    expect(tooWide).toEqual([]);
  }, 600_000);

  test.each([1024, 1280, 1400, 1920])(
    "fits a line of 80 columns in a window of %i pixels, and cuts off no longer one",
    async (width) => {
      await page.setViewportSize({ width, height: 900 });
      await open("/index.md");
      const code = page.locator(".language-ts code").first();
      const measure = (columns) =>
        code.evaluate((element, text) => {
          element.textContent = text;
          const { clientHeight, clientWidth, scrollWidth } = element.parentElement;
          return { height: clientHeight, hidden: scrollWidth - clientWidth };
        }, "x".repeat(columns));
      expect(await measure(80)).toEqual(await measure(1));
      expect(await measure(200)).toMatchObject({ hidden: 0 });
    },
  );

  test("serves llms.txt, and each page that it lists as Markdown", async () => {
    const read = (file) => fetch(`${origin}/${file}`).then((response) => response.text());
    const files = (await read("llms.txt")).match(/(?<=\]\()[^)]+/g);
    expect(files).toEqual(expect.arrayContaining(["AGENTS.md", "manual/docs/errors.md"]));
    for (const file of files) expect(await read(file), file).toMatch(/^# /);
  });

  test("leads from the first page to the API reference", async () => {
    await open("/index.md");
    await page.getByRole("link", { name: "API", exact: true }).click();
    await page.getByRole("heading", { name: /^defineError/ }).waitFor();
    expect(await page.locator("main").innerText()).toContain("rollbackOnErr");
  });

  test("finds a guide by a word in it", async () => {
    await open("/index.md");
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByPlaceholder("Search").fill("Kysely");
    await page.locator("a.result[href*='databases']").first().click();
    // The address changes before the page does.
    await page.getByRole("heading", { level: 1, name: /^Databases/ }).waitFor();
    expect(page.url()).toContain("guides/databases");
    expect(await page.locator("main").innerText()).toContain("Kysely");
  });

  test("shows a type on hover, in a block that continues an earlier one", async () => {
    await open("/docs/getting-started.md");
    const name = page.locator("[data-type]", { hasText: /^order$/ }).last();
    // Scrolling hides the type, and the scroll that brings the name into view is reported late.
    async function pointAtName() {
      await page.mouse.move(0, 0);
      await name.hover();
      return (await page.getByRole("tooltip").allInnerTexts()).join();
    }
    await expect.poll(pointAtName, { timeout: 20_000 }).toMatch(/AsyncResult<[^]*OutOfStock/);
  });

  test("draws diagrams", async () => {
    await open("/docs/architecture.md");
    expect(await page.locator(".diagram svg").first().textContent()).toContain("errors");
  });
});
