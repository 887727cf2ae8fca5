import { findChromium, launchChromium } from "@turnout/browser-suite/chromium";
import { pino } from "pino";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { startShop } from "./shop.js";
import { startStorefront } from "./storefront.js";

const chromium = findChromium();
const SOON = { timeout: 20_000 };

describe.skipIf(!chromium)("the page", () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  let url: string;

  beforeAll(async () => {
    const shop = await startShop(pino({ enabled: false }));
    const storefront = await startStorefront(shop);
    url = storefront.url;
    browser = await launchChromium(chromium);
    return async () => {
      await browser.close();
      await storefront.close();
      await shop.close();
    };
  }, 180_000);

  async function open(search = "") {
    const page = await browser.newPage({ viewport: { width: 360, height: 720 } });
    const calls: string[] = [];
    const exceptions: Error[] = [];
    page.on("request", (request) => request.url().includes("/api/") && calls.push(request.url()));
    page.on("pageerror", (error) => exceptions.push(error));
    onTestFinished(async () => {
      await page.close();
      expect(exceptions).toEqual([]);
    });
    await page.goto(url + search);
    const send = () => page.getByRole("button", { name: "Place the order" }).click();
    const order = (quantity: string) => page.getByLabel("Quantity").fill(quantity).then(send);
    return { page, calls, send, order };
  }

  test.each([
    ["the services", ""],
    ["the mock", "?mock"],
  ])("shows a bad quantity at its field, from %s", async (_name, search) => {
    const { page, order } = await open(search);
    await order("0");
    const field = page.locator(".field", { has: page.getByLabel("Quantity") });
    await expect.poll(() => field.locator("small").innerText(), SOON).toContain("Too small");
    expect(await page.locator("[aria-invalid=true]").getAttribute("name")).toBe("quantity");
    expect(await page.getByRole("alert").count()).toBe(0);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  });

  test("says how many are left, takes that order, and lists the new stock", async () => {
    const { page, order } = await open();
    await order("9");
    expect(await page.getByRole("alert").innerText()).toBe("We have only 5 of A-1 left.");
    await order("5");
    expect(await page.getByRole("status").innerText()).toBe("Ordered 5 of A-1.");
    await page.getByRole("radio", { name: "A-1 Sold out" }).waitFor();
  });

  test("sends an order again under its id when the first try got no answer", async () => {
    const { page, send } = await open();
    const ids: string[] = [];
    await page.route("**/api/orders", (route) =>
      ids.push(route.request().postDataJSON().id) === 1 ? route.abort() : route.continue(),
    );
    await page.getByRole("radio", { name: "B-2" }).check();
    await send();
    expect(await page.getByRole("alert").innerText()).toBe("The request could not be completed.");
    await send();
    await page.getByRole("radio", { name: "B-2 99 in stock" }).waitFor();
    await send();
    await page.getByRole("radio", { name: "B-2 98 in stock" }).waitFor();
    expect(ids.map((id) => id === ids[0])).toEqual([true, true, false]);
  });

  test("with the mock, calls no service", async () => {
    const { page, calls, order } = await open("?mock");
    await order("9");
    expect(await page.getByRole("alert").innerText()).toBe("We have only 3 of A-1 left.");
    expect(calls).toEqual([]);
  });
});
