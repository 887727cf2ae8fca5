import type { Issue } from "@turnout/core";
import type { StandardSchema } from "@turnout/core/schema";
import { producesNothing } from "../schema/absence.js";
import { resolveRef, toJsonSchema, type JsonSchema } from "../schema/json-schema.js";

/**
 * A schema for the reply as the client's type promises it. The `output` schema cannot be run on a
 * reply: the server has run it already, and its dates and transforms do not take their own output.
 * Unknown members pass, so that a server can add one before its clients know of it.
 */
export function replyShape(output: StandardSchema): StandardSchema {
  const root = toJsonSchema(output, "output") ?? {};
  const mayBeEmpty = producesNothing(output);
  const validate = (value: unknown) => {
    if (value === undefined && mayBeEmpty) return { value };
    const issue = value === undefined ? fault("Expected a body") : findFault(value, root, root);
    return issue ? { issues: [issue] } : { value };
  };
  return { "~standard": { version: 1, vendor: "turnout", validate } };
}

function findFault(value: unknown, schema: JsonSchema, root: JsonSchema): Issue | undefined {
  const { $ref, type, allOf = [], anyOf = schema.oneOf } = schema;
  const types = typeof type === "string" ? [type] : type;
  if (types && !types.some((name) => hasType(value, name))) {
    return fault(`Expected ${types.join(" or ")}`);
  }
  const choices = "const" in schema ? [schema.const] : schema.enum;
  if (choices && !isContainer(value) && !choices.includes(value)) {
    return fault(`Expected ${choices.map((choice) => JSON.stringify(choice)).join(" or ")}`);
  }
  if (anyOf?.every((branch) => findFault(value, branch, root))) {
    return fault("Fits no member of the union");
  }
  for (const part of $ref === undefined ? allOf : [resolveRef($ref, root) ?? {}, ...allOf]) {
    const issue = findFault(value, part, root);
    if (issue) return issue;
  }
  return isContainer(value) ? findFaultWithin(value, schema, root) : undefined;
}

function findFaultWithin(value: object, schema: JsonSchema, root: JsonSchema): Issue | undefined {
  const { required, properties = {}, additionalProperties, prefixItems, items } = schema;
  // JSON leaves out a member that is undefined, which is no fault where its schema allows anything.
  const missing = required?.find(
    (name) => !Object.hasOwn(value, name) && findFault(undefined, properties[name] ?? {}, root),
  );
  if (missing !== undefined) return { path: [missing], message: "Missing" };

  const schemaOf = (key: string | number) => {
    if (typeof key === "number") return prefixItems?.[key] ?? items;
    return Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
  };
  for (const [key, member] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const memberSchema = schemaOf(key);
    const issue = typeof memberSchema === "object" && findFault(member, memberSchema, root);
    if (issue) return { ...issue, path: [key, ...issue.path] };
  }
  return undefined;
}

function hasType(value: unknown, type: string): boolean {
  if (value === null) return type === "null";
  if (Array.isArray(value)) return type === "array";
  return type === "integer" ? Number.isInteger(value) : typeof value === type;
}

function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function fault(message: string): Issue {
  return { path: [], message };
}
