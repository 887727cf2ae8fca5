import { expect } from "vitest";
import { equalityTester } from "./equality-tester.js";
import { createMatchers } from "./matchers.js";
import type { ResultMatchers } from "./result-matchers.js";
import { snapshotSerializer } from "./snapshot-serializer.js";

/* eslint-disable @typescript-eslint/no-empty-object-type -- These merge into vitest's interfaces. */
declare module "vitest" {
  // No type parameters, because they differ between the majors of vitest.
  interface Matchers extends ResultMatchers {}
  interface AsymmetricMatchersContaining extends ResultMatchers {}
}

// Vitest draws the diff itself, from `actual` and `expected`.
expect.extend(createMatchers(({ message, diff }) => ({ message: () => message, ...diff })));
expect.addEqualityTesters([equalityTester]);
expect.addSnapshotSerializer(snapshotSerializer);
