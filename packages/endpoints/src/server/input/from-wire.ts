import { everyPartOf, partsOf, schemaOfMember } from "../../schema/fields.js";
import { findFault } from "../../schema/fit.js";
import { resolveRef, typesIn, type JsonSchema } from "../../schema/json-schema.js";
import { mapMembers } from "../../schema/wire.js";
import { MAX_DEPTH } from "./depth.js";
import { readBigInt, readDate } from "./scalars.js";

/** Whether a schema takes a date or a bigint anywhere, which JSON carries as something else. */
export function needsDecoding(root: JsonSchema): boolean {
  return everyPartOf(root).some(isEncoded);
}

/** Parsed JSON with the dates and bigints that its schema takes. What cannot be read is left. */
export function fromWire(json: unknown, schema: JsonSchema, root: JsonSchema): unknown {
  return decode(json, [schema], root, 0);
}

/** Takes all of a value's schemas at once, or an intersection would double the work at each level. */
function decode(json: unknown, schemas: JsonSchema[], root: JsonSchema, depth: number): unknown {
  if (schemas.length === 0 || json === null || json instanceof Date || depth > MAX_DEPTH)
    return json;
  const parts = partsFor(json, schemas, root);
  if (typeof json !== "object") return parts.reduce(decodeScalar, json);
  return mapMembers(json, (member, key) => {
    const memberSchemas = parts.flatMap<JsonSchema>((part) => schemaOfMember(part, key) ?? []);
    return decode(member, memberSchemas, root, depth + 1);
  });
}

function decodeScalar(json: unknown, { type }: JsonSchema): unknown {
  if (type === "date") return typeof json === "string" ? readDate(json).unwrapOr(json) : json;
  if (type !== "bigint") return json;
  if (typeof json === "string") return readBigInt(json).unwrapOr(json);
  return Number.isSafeInteger(json) ? BigInt(json as number) : json;
}

/** The schemas that hold for a value, through references, intersections and its branch of a union. */
function partsFor(json: unknown, schemas: JsonSchema[], root: JsonSchema): JsonSchema[] {
  const parts = new Set<JsonSchema>();
  const add = (schema: JsonSchema | undefined): void => {
    if (schema === undefined || schema.isPreprocessed || parts.has(schema)) return;
    parts.add(schema);
    const { $ref, type, allOf, anyOf = schema.oneOf } = schema;
    const isListed = typeof type === "object" && typeof json !== "object";
    const branches = isListed ? type.map((one) => ({ type: one })) : anyOf;
    if ($ref !== undefined) add(resolveRef($ref, root));
    allOf?.forEach(add);
    if (branches) branchesFor(json, branches, root).forEach(add);
  };
  schemas.forEach(add);
  return [...parts];
}

/** A branch is chosen by a look at the top of the value alone, so that nested unions stay linear. */
function branchesFor(json: unknown, branches: readonly JsonSchema[], root: JsonSchema) {
  const fitting = (levels: number) =>
    branches.filter((branch) => !findFault(json, branch, root, levels));
  // When none fits well, one of the right type still spares the caller issues about its dates.
  if (typeof json === "object") {
    const best = fitting(2)[0] ?? fitting(0)[0];
    return best ? [best] : [];
  }
  const candidates = fitting(0);
  return candidates.every((branch) => partsOf(branch, root).some(isEncoded)) ? candidates : [];
}

function isEncoded(schema: JsonSchema): boolean {
  return typesIn(schema).some((type) => type === "date" || type === "bigint");
}
