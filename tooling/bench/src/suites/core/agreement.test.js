import { expect, test } from "vitest";
import { LIBRARIES } from "./index.js";

const payloadOf = (outcome) =>
  typeof outcome === "object"
    ? outcome.success === true
      ? outcome.value
      : (outcome.success ?? outcome.value)
    : outcome;
const reference = await import("./libraries/turnout.js");

// A comparison means nothing unless every contender does the same work.
test.each(LIBRARIES.slice(1))("%s computes what Turnout does", async (library) => {
  const cases = await import(`./libraries/${library}.js`);
  for (const name of Object.keys(cases).filter((name) => name !== "domainError")) {
    for (const i of [0, 9, 17, 25]) {
      expect(payloadOf(await cases[name](i)), name).toEqual(payloadOf(await reference[name](i)));
    }
  }
});

test("one input in ten fails the mixed case", () => {
  const outcomes = Array.from({ length: 1000 }, (_, i) => reference.mixed(i));
  expect(outcomes.filter((result) => !result.ok)).toHaveLength(100);
});
