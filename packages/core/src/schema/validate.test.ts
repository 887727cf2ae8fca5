import { setImmediate } from "node:timers/promises";
import { ok } from "@turnout/core";
import { validate, validateSync } from "@turnout/core/schema";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";

test.each([
  ["zod", z.object({ lines: z.array(z.object({ n: z.number() })) }), "invalid_type"],
  [
    "zod mini",
    mini.object({ lines: mini.array(mini.object({ n: mini.number() })) }),
    "invalid_type",
  ],
  ["valibot", v.object({ lines: v.array(v.object({ n: v.number() })) }), "number"],
])("%s gives its output, or issues with full paths and nothing else", async (_, schema, code) => {
  for (const check of [validate, validateSync]) {
    expect(await check(schema, { lines: [{ n: 1, extra: 1 }] })).toEqual(ok({ lines: [{ n: 1 }] }));
    const { error } = await check(schema, { lines: [{ n: 1 }, { n: true }] });
    expect(error.issues).toEqual([{ path: ["lines", 1, "n"], message: expect.any(String), code }]);
  }
});

test("an async zod refinement runs once, and its rejection is the only one", async () => {
  const refinement = vi.fn(async () => true);
  expect(await validate(z.string().refine(refinement), "a")).toEqual(ok("a"));
  expect(refinement).toHaveBeenCalledOnce();

  await expect(
    validate(
      z.string().refine(() => Promise.reject(new Error("boom"))),
      "a",
    ),
  ).rejects.toThrow("boom");
  await setImmediate();
});

test("validateSync refuses an async schema", () => {
  const schema = v.pipeAsync(
    v.string(),
    v.checkAsync(async () => true),
  );
  expect(() => validateSync(schema, "a")).toThrow("use validate");
});
