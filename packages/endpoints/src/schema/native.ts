import { trySync } from "@turnout/core/integration";
import type { StandardSchema } from "@turnout/core/schema";
import type { Refuse } from "../refuse.js";
import { everyPartOf } from "./fields.js";
import { toJsonSchema, typesIn, type JsonSchema, type Side, type StandIns } from "./json-schema.js";
import { outlineOf } from "./outline.js";

/** The types that JSON has no way to write. */
const UNWRITABLE: readonly string[] = ["map", "set", "symbol", "function", "file"];

const NATIVE: StandIns = {
  ...Object.fromEntries(["date", "bigint", ...UNWRITABLE].map((type) => [type, { type }])),
  blob: { type: "file" },
  preprocess: { isPreprocessed: true },
};

/**
 * A schema as JSON Schema that also has JavaScript's own types, such as `date`, `bigint` and
 * `file`. It is `{}` when the library does not say.
 */
export function nativeSchemaOf(schema: StandardSchema, side: Side, more?: StandIns): JsonSchema {
  const described = trySync(() => toJsonSchema(schema, side, { ...NATIVE, ...more })).unwrapOr(
    undefined,
  );
  return described ?? (side === "input" ? outlineOf(schema) : {});
}

/** Refuses a schema for JSON that has a type which JSON would turn into `{}`, or could never give. */
export function checkFitsJson(root: JsonSchema, subject: string, refuse: Refuse): void {
  const types = everyPartOf(root).flatMap((part) => (part.isPreprocessed ? [] : typesIn(part)));
  const type = types.find((named) => UNWRITABLE.includes(named));
  if (type === undefined) return;
  const advice =
    type === "file"
      ? "Use media.form or media.bytes"
      : "Use an array or an object, or a codec from one";
  refuse(`${subject} has a ${type}, which JSON cannot hold. ${advice}`);
}

/** Whether a value of the schema, or anything inside one, may be of this type. */
export function holds(root: JsonSchema, type: string): boolean {
  return everyPartOf(root).some((part) => typesIn(part).includes(type));
}
