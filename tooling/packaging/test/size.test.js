import { bundleSize } from "@turnout/checks/bundle-size";
import { expect, test } from "vitest";
import budgets from "../size-budgets.json";

// A size includes whatever the entry takes from core. One that needs Node fails to bundle at all.
test.each(Object.entries(budgets))(
  "%s is at most %i bytes, minified and gzipped",
  async (exports, budget) => {
    expect(await bundleSize(`export ${exports}`, import.meta.dirname)).toBeLessThanOrEqual(budget);
  },
);
