import type { StandardSchema } from "@turnout/core/schema";
import { partsOf } from "./fields.js";
import { toJsonSchema, type JsonSchema, type Side, type StandIns } from "./json-schema.js";

const MARK = "~undefined";

/**
 * One side of a schema, for a value that is written as JSON. Libraries call a member required
 * whose key has to be there, but JSON leaves it out when it is `undefined`.
 */
export function toSentSchema(
  schema: StandardSchema,
  side: Side,
  standIns?: StandIns,
): JsonSchema | undefined {
  const root = toJsonSchema(schema, side, { ...standIns, undefined: { [MARK]: true } });
  if (root === undefined) return undefined;
  const nodes = objectsIn(root);
  const marked = new Set<JsonSchema>(nodes.filter((node) => MARK in node));
  if (marked.size === 0) return root;

  const mayBeAbsent = (member: JsonSchema = {}) => {
    const parts = partsOf(member, root);
    return parts.some((part) => marked.has(part)) && !parts.some((part) => "default" in part);
  };
  for (const node of nodes) {
    delete node[MARK];
    const { required, properties } = node as JsonSchema;
    if (properties && Array.isArray(node.required)) {
      node.required = required?.filter((name) => !mayBeAbsent(properties[name]));
    }
  }
  return root;
}

function objectsIn(root: object): Record<string, unknown>[] {
  const found = new Set([root as Record<string, unknown>]);
  for (const node of found) {
    for (const member of Object.values(node)) {
      if (typeof member === "object" && member !== null) found.add(member as typeof node);
    }
  }
  return [...found];
}
