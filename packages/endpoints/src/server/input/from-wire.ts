import { everyPartOf, partsOf, schemaOfMember } from "../../schema/fields.js";
import { findFault } from "../../schema/fit.js";
import { resolveRef, typesIn, type JsonSchema } from "../../schema/json-schema.js";
import { mapMembers } from "../../schema/wire.js";
import { readBigInt, readDate } from "./scalars.js";

/** Anything deeper is left as it came, for the schema to refuse. */
const MAX_DEPTH = 256;

/** Whether a schema takes a date or a bigint anywhere, which JSON carries as something else. */
export function needsDecoding(root: JsonSchema): boolean {
  return everyPartOf(root).some(isEncoded);
}

/** Parsed JSON with the dates and bigints that its schema takes. What cannot be read is left. */
export function fromWire(json: unknown, schema: JsonSchema, root: JsonSchema, depth = 0): unknown {
  const { $ref, type, allOf = [], anyOf = schema.oneOf, isPreprocessed } = schema;
  if (isPreprocessed || json === null || json instanceof Date || depth > MAX_DEPTH) return json;
  if (typeof type === "object" && typeof json !== "object") {
    return fromWire(json, { anyOf: type.map((one) => ({ type: one })) }, root, depth);
  }
  if (type === "date") return typeof json === "string" ? readDate(json).unwrapOr(json) : json;
  if (type === "bigint") {
    if (typeof json === "string") return readBigInt(json).unwrapOr(json);
    return Number.isSafeInteger(json) ? BigInt(json as number) : json;
  }

  let value: unknown = json;
  const target = $ref === undefined ? undefined : resolveRef($ref, root);
  for (const part of [target ?? [], allOf, anyOf ? branchesFor(json, anyOf, root) : []].flat()) {
    value = fromWire(value, part, root, depth);
  }
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  return mapMembers(value, (member, key) => {
    const memberSchema = schemaOfMember(schema, key);
    return memberSchema ? fromWire(member, memberSchema, root, depth + 1) : member;
  });
}

/** A branch is chosen by a look at the top of the value alone, so that nested unions stay linear. */
function branchesFor(json: unknown, branches: readonly JsonSchema[], root: JsonSchema) {
  const fitting = (levels: number) =>
    branches.filter((branch) => !findFault(json, branch, root, levels));
  // When none fits well, one of the right type still spares the caller issues about its dates.
  if (typeof json === "object") return fitting(2)[0] ?? fitting(0).slice(0, 1);
  const candidates = fitting(0);
  return candidates.every((branch) => partsOf(branch, root).some(isEncoded)) ? candidates : [];
}

function isEncoded(schema: JsonSchema): boolean {
  return typesIn(schema).some((type) => type === "date" || type === "bigint");
}
