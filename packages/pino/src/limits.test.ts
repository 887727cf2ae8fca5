import { CombinedError, DependencyError, ValidationError } from "@turnout/core";
import { serializeError } from "@turnout/pino";
import fc from "fast-check";
import { expect, test } from "vitest";
import { WithData } from "../test/harness.js";

const dataOf = (data) => serializeError(new WithData(data)).data;
const times = (length, make) => Array.from({ length }, (_item, index) => make(index));

test("long text is cut between characters, and says by how much", () => {
  expect(dataOf("x".repeat(1000))).toHaveLength(1000);
  expect(dataOf("x".repeat(1500))).toBe(`${"x".repeat(1000)}[500 more characters]`);
  expect(dataOf(`x${"😀".repeat(1000)}`).isWellFormed()).toBe(true);
});

test("a long message leaves room for the frames of the stack", () => {
  const { stack } = serializeError(new Error("x".repeat(100_000)));
  expect(stack).toContain("limits.test.ts");
  expect(stack.length).toBeLessThan(5100);
});

test("long lists and wide objects say how much is left out", () => {
  expect(dataOf(times(250, Number)).slice(99)).toEqual([99, "[150 more]"]);
  expect(dataOf({ ...times(250, Number) })["..."]).toBe("[150 more]");
});

test("nesting ends", () => {
  const deep = times(100_000, Number).reduce((inner) => [inner], []);
  expect(JSON.stringify(dataOf(deep))).toBe(`${"[".repeat(9)}"[Too deep]"${"]".repeat(9)}`);
});

test("a long chain keeps its start and its root", () => {
  const chain = times(1000, String).reduce(
    (cause, message) => new DependencyError(message, { cause }),
    new Error("root"),
  );
  const { causes, causesOmitted } = serializeError(chain);

  expect(causes.map(({ message }) => message)).toEqual([...times(9, (n) => `${998 - n}`), "root"]);
  expect(causesOmitted).toBe(990);
});

test("a CombinedError lists 20 members and counts the rest", () => {
  const { errors, errorsOmitted } = serializeError(new CombinedError(times(100_000, String)));
  expect([errors.length, errorsOmitted]).toEqual([20, 99_980]);
});

const wideAndDeep = (leaf) => times(8, Number).reduce((inner) => Array(100).fill(inner), leaf);
const heavy = (cause) =>
  new WithData(wideAndDeep("x".repeat(5000)), { cause, context: { all: wideAndDeep({}) } });

test.each([
  ["wide and deep data", () => heavy()],
  ["100,000 issues", () => new ValidationError(times(1e5, (n) => ({ path: [n], message: "Bad" })))],
  ["heavy causes", () => times(50, Number).reduce(heavy, new Error("root"))],
  [
    "members of members",
    () => times(4, Number).reduce((inner) => new CombinedError(Array(20).fill(inner)), heavy()),
  ],
])("%s: the whole stays near 32,000 characters, and keeps the root cause", (_name, make) => {
  const error = make();
  const root = new Error("root");
  const serialized = serializeError(error.cause ? error : error.withCause(root));

  expect(JSON.stringify(serialized).length).toBeLessThan(40_000);
  expect(serialized.causes.at(-1).stack).toContain("Error: root");
});

test("any value at all becomes data that survives JSON", () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withTypedArray: true,
    withBoxedValues: true,
  });
  const isPlain = (value) =>
    typeof value === "object" && value !== null
      ? [Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value)) &&
        Object.values(value).every(isPlain)
      : value == null || ["string", "boolean"].includes(typeof value) || Number.isFinite(value);

  fc.assert(
    fc.property(anything, (value) =>
      [value, new WithData(value, { cause: value })].map(serializeError).every(isPlain),
    ),
    { seed: 1, numRuns: 300 },
  );
});

test("a stack without V8's frames, as Firefox and Safari write it, has the room of frames", () => {
  const stack = "f@app.js:1:1\n".repeat(1000);
  expect(serializeError(Object.assign(new Error(), { stack })).stack).toBe(
    `${stack.slice(0, 4000)}[9000 more characters]`,
  );
});

test("an error's data stops when the room of the whole runs out, before its own does", () => {
  const member = new WithData(times(100, () => "x".repeat(100)));
  const { errors } = serializeError(new CombinedError(Array(20).fill(member)));
  expect(errors.at(-1).data.length).toBeLessThan(errors[0].data.length);
});
