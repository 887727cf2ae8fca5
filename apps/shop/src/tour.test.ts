import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";

const node = (...args) =>
  promisify(execFile)(process.execPath, args, { cwd: new URL("..", import.meta.url) });

test("the tour shows each case and ends by itself", async () => {
  const { stdout } = await node("dist/tour.js");
  expect(stdout.match(/(?<=< )\d{3}/g).join(" ")).toBe(
    "201 409 422 404 409 201 200 503 503 201 500",
  );
  expect(stdout).toContain("location: /orders/o-1");
  expect(stdout).toContain('a typed OutOfStock with data {"sku":"A-1","left":2}');
  expect(stdout).toMatch(
    /reply is lost.*retry\.scheduled.*inventory logs once\.replayed.*kept that/s,
  );
  expect(stdout).toContain('{"sku":"B-2","left":90}');
  expect(stdout).toMatch(/retry\.scheduled.*circuit\.opened.*circuit\.closed/s);
  expect(stdout.slice(stdout.indexOf("A bug throws")).match(/^ {4}.*/gm)).toEqual([
    expect.stringMatching(/orders logs the UnwrapError and its stack, in trace \w{32}$/),
    expect.stringContaining(
      "the span GET /orders/:id has the exception: The stored order o-1 is damaged",
    ),
  ]);
}, 120_000);
