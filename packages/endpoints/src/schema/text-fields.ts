import type { StandardSchema } from "@turnout/core/schema";
import type { Refuse } from "../refuse.js";
import { fieldsOf, partsOf } from "./fields.js";
import { toJsonSchema, type JsonSchema } from "./json-schema.js";
import { outlineOf } from "./outline.js";

/** What the text of a path parameter, a query value or a header has to become. */
export interface TextField {
  readonly required: boolean;
  /** JSON Schema's types, with `date` and `bigint`. Empty when the schema does not say. */
  readonly types: ReadonlySet<string>;
  /** The types of its items, when it can be an array. */
  readonly itemTypes: ReadonlySet<string>;
}

const NATIVE_TYPES = { date: { type: "date" }, bigint: { type: "bigint" } };

/** The fields of a `params`, `query` or `headers` schema. */
export function textFieldsOf(
  schema: StandardSchema,
  part: string,
  refuse: Refuse,
): Map<string, TextField> {
  const root = toJsonSchema(schema, "input", NATIVE_TYPES) ?? outlineOf(schema);
  if (!partsOf(root, root).some(({ properties }) => properties)) {
    refuse(
      `${part} must be an object schema with named fields, from zod, valibot or a library with Standard JSON Schema`,
    );
  }

  const fields = new Map<string, TextField>();
  for (const [name, field] of fieldsOf(root)) {
    const parts = partsOf(field.schema, root);
    const items = parts.flatMap(itemsOf).flatMap((item) => partsOf(item, root));
    const [types, itemTypes] = [typesOf(parts), typesOf(items)];
    if ([types, itemTypes].some(needsObject)) {
      refuse(`${part}.${name} is an object, which text cannot hold. Flatten it, or use the body`);
    }
    fields.set(name, { required: field.required, types, itemTypes });
  }
  return fields;
}

function itemsOf({ prefixItems = [], items }: JsonSchema): readonly JsonSchema[] {
  return typeof items === "object" ? [...prefixItems, items] : prefixItems;
}

function typesOf(parts: readonly JsonSchema[]): Set<string> {
  const listed = (part: JsonSchema) => part.enum ?? ("const" in part ? [part.const] : []);
  const typeOf = (value: unknown) => (value === null ? "null" : typeof value);
  return new Set(parts.flatMap((part) => part.type ?? listed(part).map(typeOf)));
}

function needsObject(types: ReadonlySet<string>): boolean {
  return types.has("object") && [...types].every((type) => type === "object" || type === "null");
}
