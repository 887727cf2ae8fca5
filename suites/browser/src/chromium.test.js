import { findChromium } from "@turnout/browser-suite/chromium";
import { expect, test, vi } from "vitest";

test("skips with a message where there is no Chromium, unless it is required", () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const found = findChromium({ PATH: import.meta.dirname });
  const [[message]] = write.mock.calls;
  write.mockRestore();
  expect(found).toBeUndefined();
  expect(message).toMatch(/Skipping the browser tests/);
  expect(() => findChromium({ TURNOUT_REQUIRE_CHROMIUM: "1" })).toThrow(/set CHROMIUM_PATH/);
});

test("takes CHROMIUM_PATH, and refuses one that leads nowhere", () => {
  expect(findChromium({ CHROMIUM_PATH: process.execPath })).toBe(process.execPath);
  expect(() => findChromium({ CHROMIUM_PATH: `${process.execPath}-missing` })).toThrow(
    /does not exist/,
  );
});
