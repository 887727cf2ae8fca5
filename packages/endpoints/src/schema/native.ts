import { trySync } from "@turnout/core/integration";
import type { StandardSchema } from "@turnout/core/schema";
import type { Refuse } from "../refuse.js";
import { everyPartOf } from "./fields.js";
import { toJsonSchema, type JsonSchema, type Side, type StandIns } from "./json-schema.js";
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
export function nativeSchemaOf(schema: StandardSchema, side: Side): JsonSchema {
  const described = trySync(() => toJsonSchema(schema, side, NATIVE)).unwrapOr(undefined);
  return described ?? (side === "input" ? outlineOf(schema) : {});
}

/** Refuses a schema for JSON that has a type which JSON would turn into `{}`, or could never give. */
export function checkFitsJson(root: JsonSchema, subject: string, refuse: Refuse): void {
  const part = everyPartOf(root).find(
    ({ type, isPreprocessed }) => UNWRITABLE.includes(String(type)) && !isPreprocessed,
  );
  if (part === undefined) return;
  const advice =
    part.type === "file"
      ? "Use media.form or media.bytes"
      : "Use an array or an object, or a codec from one";
  refuse(`${subject} has a ${String(part.type)}, which JSON cannot hold. ${advice}`);
}
