import { derivedFields } from "@turnout/build/manifest";
import { expect, test } from "vitest";
import { readPackages } from "../src/workspace.js";

// After adding an entry, `pnpm exports` writes these. Their order counts, so they are compared as text.
test.each(readPackages())("$name exports what its build writes", ({ manifest }) => {
  const expected = derivedFields(manifest);
  const actual = Object.fromEntries(Object.keys(expected).map((name) => [name, manifest[name]]));
  expect(JSON.stringify(actual, undefined, 2)).toBe(JSON.stringify(expected, undefined, 2));
});
