import { expect, test } from "vitest";
import { z } from "zod";
import { shapeOf } from "../../schema/text-shape.js";
import { plainReader } from "./plain-fields.js";
import { treeOf } from "./text-tree.js";
import { TextReading } from "./text-values.js";

const FIELDS = [
  z.string(),
  z.int(),
  z.number(),
  z.boolean(),
  z.enum(["7"]),
  z.date(),
  z.unknown(),
].flatMap((field) => [
  field,
  field.optional(),
  field.nullable(),
  z.array(field),
  z.preprocess(String, field),
  z.object({ field }),
]);
const TEXTS = ["", " ", "7", "007", "-0", "1.5", "9007199254740993", "true", "TRUE", "a,b"];
const REQUESTS = TEXTS.flatMap((text) => [
  [["a", text]],
  [
    ["a", text],
    ["a", text],
  ],
  [["b", text]],
  [],
]);

test("the short cut gives what the full reading does, whenever it gives anything", () => {
  let taken = 0;
  for (const field of FIELDS) {
    const shape = shapeOf(z.object({ a: field }), "query");
    for (const pairs of REQUESTS) {
      const plain = plainReader(shape)(pairs);
      if (plain === undefined) continue;
      const reading = new TextReading();
      expect([reading.object(treeOf(pairs, shape).unwrap(), shape), reading.issues]).toEqual([
        plain,
        [],
      ]);
      taken += pairs.length;
    }
  }
  expect(taken).toBeGreaterThan(40);
});
