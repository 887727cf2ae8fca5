import { resolveRef, type JsonSchema } from "./json-schema.js";

/** One named member of an object schema. */
export interface Field {
  readonly schema: JsonSchema;
  readonly required: boolean;
  /** What the branches of a union say of it. Flat and unique, or recursion would multiply them. */
  readonly forms: readonly JsonSchema[];
}

/** The fields of an object schema, through references, intersections and unions. */
export function fieldsOf(schema: JsonSchema, root: JsonSchema = schema): Map<string, Field> {
  const fields = new Map<string, Field>();
  for (const [name, property] of Object.entries(schema.properties ?? {})) {
    const required = schema.required?.includes(name) ?? false;
    fields.set(name, { schema: property, required, forms: [property] });
  }
  const target = schema.$ref === undefined ? undefined : resolveRef(schema.$ref, root);
  for (const part of target ? [target] : (schema.allOf ?? [])) {
    for (const [name, field] of fieldsOf(part, root)) fields.set(name, field);
  }

  const branches = (schema.anyOf ?? schema.oneOf ?? []).map((branch) => fieldsOf(branch, root));
  for (const name of new Set(branches.flatMap((branch) => [...branch.keys()]))) {
    const named = branches.flatMap((branch) => branch.get(name) ?? []);
    const forms = [...new Set(named.flatMap((field) => field.forms))];
    const required = named.length === branches.length && named.every((field) => field.required);
    fields.set(name, { schema: { anyOf: forms }, required, forms });
  }
  return fields;
}

/** Every schema that a schema is made of by references, intersections and unions, itself included. */
export function partsOf(schema: JsonSchema, root: JsonSchema): JsonSchema[] {
  const parts = new Set([schema]);
  for (const { $ref, allOf = [], anyOf = [], oneOf = [] } of parts) {
    const target = $ref === undefined ? undefined : resolveRef($ref, root);
    for (const part of [...allOf, ...anyOf, ...oneOf]) parts.add(part);
    if (target) parts.add(target);
  }
  return [...parts];
}

/** Every schema that a value of `root`, or anything inside that value, may have to fit. */
export function everyPartOf(root: JsonSchema): JsonSchema[] {
  const found = new Set([root]);
  for (const schema of found) {
    const { properties = {}, additionalProperties, prefixItems = [], items } = schema;
    const members = [...Object.values(properties), additionalProperties, ...prefixItems, items];
    for (const part of [...partsOf(schema, root), ...members]) {
      if (typeof part === "object") found.add(part);
    }
  }
  return [...found];
}

/** What a schema itself says of one member of an object, or one item of an array. */
export function schemaOfMember(schema: JsonSchema, key: string | number): JsonSchema | undefined {
  const { properties = {}, additionalProperties, prefixItems, items } = schema;
  const named = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
  const found = typeof key === "number" ? (prefixItems?.[key] ?? items) : named;
  return typeof found === "object" ? found : undefined;
}
