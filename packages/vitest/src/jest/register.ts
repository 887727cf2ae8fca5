import { expect } from "@jest/globals";
import type { MatcherContext } from "expect";
import { equalityTester } from "../equality-tester.js";
import { createMatchers } from "../matchers.js";
import type { ResultMatchers } from "../result-matchers.js";
import { snapshotSerializer } from "../snapshot-serializer.js";

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars -- These merge into Jest's interfaces, and must have their shape. */
declare module "expect" {
  interface Matchers<R> extends ResultMatchers {}
  interface AsymmetricMatchers extends ResultMatchers {}
}

declare global {
  namespace jest {
    interface Matchers<R> extends ResultMatchers {}
    interface Expect extends ResultMatchers {}
    interface InverseAsymmetricMatchers extends ResultMatchers {}
  }
}

// Jest prints nothing but the message, so the diff has to be in it.
expect.extend(
  createMatchers<MatcherContext>(({ message, diff }, { utils, expand = false }) => ({
    message: () =>
      diff
        ? `${message}\n\n${utils.printDiffOrStringify(diff.expected, diff.actual, "Expected", "Received", expand)}`
        : message,
  })),
);
expect.addEqualityTesters([equalityTester]);
expect.addSnapshotSerializer(snapshotSerializer);
