import { definitionName, resolveRef, type JsonSchema } from "../schema/json-schema.js";

const HOLDS_DATA = new Set(["const", "default", "discriminator", "enum", "example", "examples"]);
const HOLDS_NAMED_SCHEMAS = new Set(["properties", "patternProperties", "dependentSchemas"]);
/** These make a schema a document of its own, in which references would resolve differently. */
const ROOT_ONLY = new Set(["$schema", "$id", "$defs"]);

/** A copy of a schema to put inside another document, with each schema in it changed, innermost first. */
export function mapSchemas(
  schema: JsonSchema,
  change: (node: JsonSchema) => JsonSchema,
): JsonSchema {
  const copy = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(copy);
    if (typeof node !== "object" || node === null) return node;
    const keywords = Object.entries(node).filter(([keyword]) => !ROOT_ONLY.has(keyword));
    return change(
      Object.fromEntries(keywords.map(([keyword, value]) => [keyword, copyOf(keyword, value)])),
    );
  };
  const copyOf = (keyword: string, value: unknown): unknown => {
    if (HOLDS_DATA.has(keyword) || keyword.startsWith("x-")) return value;
    return HOLDS_NAMED_SCHEMAS.has(keyword) ? mapValues(value as object, copy) : copy(value);
  };
  return copy(schema) as JsonSchema;
}

/** A copy of a schema with every reference replaced, those of discriminators included. */
export function withRefs(schema: JsonSchema, replace: (ref: string) => string): JsonSchema {
  return mapSchemas(schema, (node) => {
    const discriminator = node.discriminator as { mapping?: object } | undefined;
    const mapping = discriminator?.mapping && mapValues(discriminator.mapping, replace);
    return {
      ...node,
      ...(node.$ref !== undefined && { $ref: replace(node.$ref) }),
      ...(mapping && { discriminator: { ...discriminator, mapping } }),
    };
  });
}

function mapValues(named: object, change: (value: never) => unknown): object {
  return Object.fromEntries(
    Object.entries(named).map(([name, value]) => [name, change(value as never)]),
  );
}

/** The schemas of `root` that `schema` leads to, by their `$ref`, each after those that it refers to. */
export function referencedBy(schema: JsonSchema, root: JsonSchema): Map<string, JsonSchema> {
  const targets = new Map<string, JsonSchema>();
  const seen = new Set<string>();
  const visit = (ref: string): string => {
    const target = seen.has(ref) ? undefined : resolveRef(ref, root);
    if (target) {
      seen.add(ref);
      withRefs(target, visit);
      targets.set(ref, target);
    }
    return ref;
  };
  withRefs(schema, visit);
  return targets;
}

/** The name that its author gave to the target of a `$ref`. Libraries number the others. */
export function givenName(ref: string): string | undefined {
  const name = definitionName(ref);
  return name === undefined || /^(__schema)?\d+$/.test(name) ? undefined : name;
}
