import { findChromium, launchChromium } from "@turnout/browser-suite/chromium";
import { pino } from "pino";
import { expect, onTestFinished, test } from "vitest";
import { startShop } from "./shop.js";

const chromium = findChromium();

test.skipIf(!chromium)(
  "the API page loads from local assets, and can call inventory",
  async () => {
    const shop = await startShop(pino({ enabled: false }));
    const browser = await launchChromium(chromium);
    onTestFinished(() => browser.close().then(() => shop.close()));

    const page = await browser.newPage();
    const origins = new Set();
    await page.route("**", (route) => {
      const { origin } = new URL(route.request().url());
      origins.add(origin);
      return origin === shop.inventoryUrl ? route.continue() : route.abort();
    });
    await page.goto(`${shop.inventoryUrl}/docs`);

    await page.getByText("Create reservation").click();
    await page.getByText("Stock.OutOfStock").first().waitFor();
    await page.getByText("List stock").click();
    const operation = page.locator(".opblock-get");
    await operation.getByRole("button", { name: "Try it out" }).click();
    await operation.getByRole("button", { name: "Execute" }).click();

    expect(await operation.locator(".live-responses-table").innerText()).toContain('"sku": "A-1"');
    expect([...origins]).toEqual([shop.inventoryUrl]);
  },
  180_000,
);
