import { expect, test } from "vitest";
import { checkOptions } from "../integration.js";

const rules = {
  attempts: [(n) => Number.isInteger(n) && n > 0, "a whole number from 1", RangeError],
  name: [(name) => typeof name === "string", "text"],
  anything: null,
};

test("passes options that hold, are undefined or have no rule", () => {
  expect(() => checkOptions({ attempts: 1, name: undefined, anything: 5 }, rules)).not.toThrow();
});

test.each([
  [{ tries: 1 }, TypeError, 'There is no option "tries": use attempts, name, anything'],
  [{ toString: 1 }, TypeError, 'There is no option "toString": use attempts, name, anything'],
  [{ attempts: 0 }, RangeError, "attempts must be a whole number from 1, but is 0"],
  [{ attempts: "token" }, TypeError, "attempts must be a whole number from 1, but is a string"],
  [{ name: 1 }, TypeError, "name must be text, but is 1"],
  [{ name: { key: "token" } }, TypeError, "name must be text, but is an object"],
  [null, TypeError, "The options must be an object, but are null"],
])("refuses %j", (options, Fault, message) => {
  expect(() => checkOptions(options, rules, "retry")).toThrow(new Fault(`retry: ${message}`));
});
