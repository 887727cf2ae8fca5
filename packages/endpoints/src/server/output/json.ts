import { ok } from "@turnout/core";
import type { StandardSchema } from "@turnout/core/schema";
import { afterOk } from "../../eventually.js";
import type { Refuse } from "../../refuse.js";
import { checkerOf, type Checker } from "../../schema/checker.js";
import { everyPartOf } from "../../schema/fields.js";
import type { JsonSchema } from "../../schema/json-schema.js";
import { checkFitsJson, holds, nativeSchemaOf } from "../../schema/native.js";
import { sentSideOf, toWire } from "../../schema/wire.js";
import { zodTraitsOf } from "../../schema/zod-traits.js";

type ZodRun = (value: unknown) => Promise<{ data?: unknown; error?: { issues: never[] } }>;

interface Reversible {
  readonly safeParseAsync: ZodRun;
  readonly safeEncodeAsync: ZodRun;
}

/** Puts a handler's value through a schema, and gives what is to be written as JSON. */
export function jsonEncoder(schema: StandardSchema, subject: string, refuse: Refuse): Checker {
  const side = sentSideOf(schema);
  const check = checkerOf(
    side === "input" ? backwards(schema, subject, refuse) : stripping(schema),
  );
  const root = nativeSchemaOf(schema, side);
  checkFitsJson(root, subject, refuse);
  if (everyPartOf(root).every(isTyped) && !holds(root, "bigint")) return check;
  return (value) => afterOk(check(value), (checked) => ok(toWire(checked)));
}

function isTyped(part: JsonSchema): boolean {
  return (
    (part.type ?? part.$ref ?? part.anyOf ?? part.oneOf ?? part.allOf ?? part.enum) !== undefined
  );
}

/** A schema with a zod codec, run from the decoded side. A value that is encoded already will do. */
function backwards(schema: StandardSchema, subject: string, refuse: Refuse): StandardSchema {
  if (zodTraitsOf(schema)?.hasTransform) {
    refuse(
      `${subject} has both a codec and a transform, and zod cannot encode a transform. Make the transform a codec too`,
    );
  }
  if (!("safeEncodeAsync" in schema))
    refuse(`${subject} has a codec, which needs zod, not zod/mini`);
  const zod = schema as StandardSchema & Reversible;

  const validate = async (value: unknown) => {
    let encoded = await zod.safeEncodeAsync(value);
    const decoded = encoded.error && (await zod.safeParseAsync(value));
    if (decoded && !decoded.error) encoded = await zod.safeEncodeAsync(decoded.data);
    return encoded.error ? { issues: encoded.error.issues } : { value: encoded.data };
  };
  return { "~standard": { version: 1, vendor: "turnout", validate } };
}

/** Unlike those of zod and valibot, ArkType's objects keep undeclared keys by default. */
function stripping(schema: StandardSchema): StandardSchema {
  const ark = schema as { onDeepUndeclaredKey?(rule: "delete"): StandardSchema };
  return ark.onDeepUndeclaredKey?.("delete") ?? schema;
}
