import { CombinedError, defineError } from "@turnout/core";
import { fromProblem, toProblem } from "@turnout/core/http";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";

const declare = (schema) =>
  class extends defineError("Loan.Late", { kind: "conflict", message: "Late", schema }) {};
const Late = declare();
const send = (error) => JSON.parse(JSON.stringify(toProblem(error)));
const dueAt = new Date(0);

test("a problem says which of its texts are dates and BigInts, and only when some are", () => {
  const data = { dueAt, "a/b": [{ fine: 5n }], note: dueAt.toJSON() };
  expect(send(new Late(data))).toMatchObject({
    data: { dueAt: "1970-01-01T00:00:00.000Z", "a/b": [{ fine: "5" }] },
    dataTypes: { "#/dueAt": "date", "#/a~1b/0/fine": "bigint" },
  });
  expect(send(new Late({ list: ["a"] }))).not.toHaveProperty("dataTypes");
});

test.each([
  ["no schema", undefined],
  ["a schema of the types", z.object({ dueAt: z.date(), fine: z.bigint() })],
  [
    "a schema of their texts",
    z.object({
      dueAt: z.iso.datetime().transform((text) => new Date(text)),
      fine: z.string().transform(BigInt),
    }),
  ],
])("they come back as they were, with %s", (_, schema) => {
  const Class = declare(schema);
  const error = new Class({ dueAt, fine: 5n });
  expect(fromProblem(send(error), { errors: [Class] })).toStrictEqual(error);

  const combined = send(new CombinedError([error]));
  expect(fromProblem(combined, { errors: [Class, CombinedError] }).errors).toStrictEqual([error]);
});

test("they do so anywhere in the data", () => {
  const leaves = [fc.date({ noInvalidDate: true }), fc.bigInt(), fc.string(), fc.boolean()];
  fc.assert(
    fc.property(fc.anything({ values: leaves, maxDepth: 3 }), (data) => {
      expect(fromProblem(send(new Late(data)), { errors: [Late] }).data).toEqual(data);
    }),
    { seed: 11 },
  );
});

test("types that do not fit their text, or are unknown, change nothing", () => {
  const data = { a: "soon", b: "1.5", c: 5, d: "x" };
  const dataTypes = { "#/a": "date", "#/b": "bigint", "#/c": "date", "#/d": "uuid", "#/e": "date" };
  expect(fromProblem({ code: Late.code, data, dataTypes }, { errors: [Late] }).data).toEqual(data);
});

test.each([
  [undefined, "was not sent"],
  [{ dueAt: 5 }, "does not fit its class"],
])("an error that cannot be revived says why", (data, fault) => {
  const errors = [declare(z.object({ dueAt: z.date() }))];
  expect(fromProblem({ code: Late.code, data }, { errors }).cause.message).toBe(
    `Loan.Late was not revived: its data ${fault}`,
  );
});
