import { messageOf } from "@turnout/core/integration";
import type { StandardSchema } from "@turnout/core/schema";
import { toJsonSchema, type JsonSchema, type Side, type StandIns } from "../schema/json-schema.js";
import { toSentSchema } from "../schema/sent.js";
import { sentSideOf } from "../schema/wire.js";
import { componentName } from "./component-name.js";
import { mendCompositions } from "./compositions.js";

/** A schema as JSON Schema, or a `TypeError` that names it as `subject` and says what to do. */
export function describeSchema(
  schema: StandardSchema,
  side: Side | "sent",
  subject: string,
  standIns?: StandIns,
): JsonSchema {
  let described: JsonSchema | undefined;
  try {
    described =
      side === "input"
        ? toJsonSchema(schema, side, standIns)
        : toSentSchema(schema, side === "sent" ? sentSideOf(schema) : side, standIns);
  } catch (cause) {
    throw new TypeError(`toOpenApi: ${subject} has no JSON Schema: ${messageOf(cause)}`, { cause });
  }
  if (described) return mendCompositions(described, componentName(...subject.split(/\W+/)));
  throw new TypeError(
    `toOpenApi: ${subject} does not implement Standard JSON Schema. Wrap a valibot schema in toStandardJsonSchema from @valibot/to-json-schema, and use zod rather than zod/mini`,
  );
}
