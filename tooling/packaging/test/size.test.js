import { bundleSizes } from "@turnout/checks/bundle-size";
import { createScratch } from "@turnout/checks/scratch";
import { linkPackages } from "@turnout/checks/workspace";
import { afterAll, expect, test } from "vitest";
import budgets from "../size-budgets.json";

const { dir, remove } = createScratch();
linkPackages(dir);
afterAll(remove);

// A size includes whatever the entry takes from core. One that needs Node fails to bundle at all.
test.each(Object.entries(budgets))(
  "%s is within %o bytes, minified and gzipped",
  async (source, budget) => {
    const { rollup, esbuild } = await bundleSizes(source, dir);
    expect.soft(rollup).toBeLessThanOrEqual(budget.rollup);
    expect.soft(esbuild).toBeLessThanOrEqual(budget.esbuild);
  },
);
