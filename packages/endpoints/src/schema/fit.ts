import type { Issue } from "@turnout/core";
import { schemaOfMember } from "./fields.js";
import { resolveRef, type JsonSchema } from "./json-schema.js";

/**
 * The first way in which JSON lacks a schema's types or required members, looking so many `levels`
 * into it. Unknown members pass.
 */
export function findFault(
  value: unknown,
  schema: JsonSchema,
  root: JsonSchema,
  levels = Infinity,
): Issue | undefined {
  const { $ref, type, allOf = [], anyOf = schema.oneOf } = schema;
  const types = typeof type === "string" ? [type] : type;
  if (types && !types.some((name) => hasType(value, name))) {
    return fault(`Expected ${types.join(" or ")}`);
  }
  const choices = "const" in schema ? [schema.const] : schema.enum;
  if (choices && !isContainer(value) && !choices.includes(value)) {
    return fault(`Expected ${choices.map((choice) => JSON.stringify(choice)).join(" or ")}`);
  }
  if (anyOf?.every((branch) => findFault(value, branch, root, levels))) {
    return fault("Fits no member of the union");
  }
  for (const part of $ref === undefined ? allOf : [resolveRef($ref, root) ?? {}, ...allOf]) {
    const issue = findFault(value, part, root, levels);
    if (issue) return issue;
  }
  return isContainer(value) && levels > 0
    ? findFaultWithin(value, schema, root, levels - 1)
    : undefined;
}

function findFaultWithin(
  value: object,
  schema: JsonSchema,
  root: JsonSchema,
  levels: number,
): Issue | undefined {
  const { required, properties = {} } = schema;
  // JSON leaves out a member that is undefined, which is no fault where its schema allows anything.
  const missing = required?.find(
    (name) => !Object.hasOwn(value, name) && findFault(undefined, properties[name] ?? {}, root),
  );
  if (missing !== undefined) return { path: [missing], message: "Missing" };

  for (const [key, member] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const memberSchema = schemaOfMember(schema, key);
    const issue = memberSchema && findFault(member, memberSchema, root, levels);
    if (issue) return { ...issue, path: [key, ...issue.path] };
  }
  return undefined;
}

function hasType(value: unknown, type: string): boolean {
  if (value === null) return type === "null";
  if (Array.isArray(value)) return type === "array";
  // JSON carries these two as text, and a small bigint may be a number too.
  if (type === "date" || type === "bigint")
    return typeof value === "string" || hasType(value, "integer");
  return type === "integer" ? Number.isInteger(value) : typeof value === type;
}

function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function fault(message: string): Issue {
  return { path: [], message };
}
