import type { JsonSchema } from "./json-schema.js";

/** A valibot schema, or the definition of a zod one. They say the same things under other names. */
interface Node {
  readonly _zod?: { readonly def: Node };
  readonly type?: string;
  readonly wrapped?: Node;
  readonly innerType?: Node;
  readonly in?: Node;
  readonly entries?: Readonly<Record<string, Node>>;
  readonly shape?: Readonly<Record<string, Node>>;
  readonly item?: Node;
  readonly element?: Node;
  readonly value?: Node;
  readonly valueType?: Node;
  readonly options?: readonly unknown[];
  readonly values?: readonly unknown[];
  readonly literal?: unknown;
}

const OPTIONAL = /^((exact_)?optional|nullish|default|prefault)$/;
const SCALAR = /^(string|number|boolean|bigint|date|null|file|map|set)$/;

/**
 * The fields and types that a schema accepts, for valibot and zod/mini, which leave Standard JSON
 * Schema out to stay small. It is enough to route a request and to read its text, and no more.
 */
export function outlineOf(schema: object, enclosing: readonly object[] = []): JsonSchema {
  if (enclosing.includes(schema)) return {};
  const outline = (part: object) => outlineOf(part, [...enclosing, schema]);
  const node = definitionOf(schema);
  const { type = "" } = node;

  const inner = node.wrapped ?? node.innerType ?? node.in;
  if (type === "nullable" && inner) return { anyOf: [outline(inner), { type: "null" }] };
  if (inner) return outline(inner);

  if (type.endsWith("object")) {
    const fields = Object.entries(node.entries ?? node.shape ?? {});
    const isRequired = (field: Node) => !OPTIONAL.test(definitionOf(field).type ?? "");
    return {
      type: "object",
      properties: Object.fromEntries(fields.map(([name, field]) => [name, outline(field)])),
      required: fields.filter(([, field]) => isRequired(field)).map(([name]) => name),
    };
  }
  if (type === "array") return { type, items: outline(node.item ?? node.element ?? {}) };
  if (type === "literal") return { enum: node.values ?? [node.literal] };
  if (type === "picklist" || type === "enum") {
    return { enum: node.options ?? Object.values(node.entries ?? {}) };
  }
  if (node.options) {
    const branches = node.options.map((option) => outline(option as object));
    return type === "intersect" ? { allOf: branches } : { anyOf: branches };
  }
  if (type === "record") {
    return { type: "object", additionalProperties: outline(node.value ?? node.valueType ?? {}) };
  }
  if (type === "blob") return { type: "file" };
  return SCALAR.test(type) ? { type } : {};
}

function definitionOf(schema: Node): Node {
  return schema._zod?.def ?? schema;
}
