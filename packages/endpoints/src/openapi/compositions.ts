import { fieldsOf, partsOf } from "../schema/fields.js";
import { resolveRef, type JsonSchema } from "../schema/json-schema.js";
import { componentName } from "./component-name.js";
import { givenName, mapSchemas } from "./references.js";

/**
 * A library's schema with its unions, intersections and tuples as OpenAPI's tools need them. The
 * branches of a tagged union become definitions, named after `hint` or what holds them.
 */
export function mendCompositions(root: JsonSchema, hint: string): JsonSchema {
  const $defs = new Map(Object.entries(root.$defs ?? {}));
  const define = (wanted: string, schema: JsonSchema): string => {
    let name = wanted.replace(/[^\w.-]/g, "_");
    while ($defs.has(name)) name += "_";
    $defs.set(name, schema);
    return `#/$defs/${name}`;
  };
  const mend = (schema: JsonSchema, owner: string) => {
    const named = (tag: string, branch: JsonSchema) => define(componentName(owner, tag), branch);
    return mapSchemas(schema, (node) => ({
      ...node,
      ...discriminated(node, { $defs: Object.fromEntries($defs) }, named),
      ...(node.allOf && { allOf: node.allOf.map((part) => opened(part, root)) }),
      ...withItems(node),
    }));
  };
  for (const [name, schema] of [...$defs]) {
    $defs.set(name, mend(schema, givenName(`#/$defs/${name}`) ?? hint));
  }
  return { ...mend(root, hint), $defs: Object.fromEntries($defs) };
}

/** A discriminator can only point at references. */
function discriminated(
  { oneOf, discriminator }: JsonSchema,
  root: JsonSchema,
  define: (tag: string, branch: JsonSchema) => string,
): JsonSchema | undefined {
  if (oneOf === undefined || discriminator !== undefined) return undefined;
  const propertyName = [...fieldsOf(oneOf[0] ?? {}, root).keys()].find((name) => {
    const tags = oneOf.map((branch) => tagsOf(branch, name, root));
    return (
      tags.every(({ length }) => length > 0) && new Set(tags.flat()).size === tags.flat().length
    );
  });
  if (propertyName === undefined) return undefined;

  const branches = oneOf.map((branch) => {
    const tags = tagsOf(branch, propertyName, root);
    return { tags, $ref: branch.$ref ?? define(String(tags[0]), branch) };
  });
  const mapping = branches.flatMap(({ tags, $ref }) => tags.map((tag) => [tag, $ref] as const));
  return {
    oneOf: branches.map(({ $ref }) => ({ $ref })),
    discriminator: { propertyName, mapping: Object.fromEntries(mapping) },
  };
}

/** The texts that a branch's member must be one of, or none if it can be anything else. */
function tagsOf(branch: JsonSchema, name: string, root: JsonSchema): string[] {
  const field = fieldsOf(branch, root).get(name);
  const parts = field?.required ? partsOf(field.schema, root) : [];
  const tags = parts.flatMap((part) =>
    (part.$ref ?? part.anyOf) ? [] : (part.enum ?? [part.const]),
  );
  return tags.every((tag) => typeof tag === "string") ? [...new Set(tags)] : [];
}

/** A closed part of an intersection would refuse the members of the others, which zod does not. */
function opened(part: JsonSchema, root: JsonSchema): JsonSchema {
  const target = (part.$ref !== undefined && resolveRef(part.$ref, root)) || part;
  const { additionalProperties, ...open } = target;
  if (additionalProperties === false) return open;
  const key = target.anyOf ? "anyOf" : "oneOf";
  const branches = target[key]?.map((branch) => opened(branch, root));
  const isSame = branches?.every((branch, index) => branch === target[key]?.[index]) ?? true;
  return isSame ? part : { anyOf: branches ?? [] };
}

/** Linters want an array's `items` to be a schema. For a tuple, `maxItems` says what `false` does. */
function withItems({ type, items, prefixItems = [] }: JsonSchema): JsonSchema | undefined {
  if (items === false) return { items: {}, maxItems: prefixItems.length };
  return type === "array" && items === undefined ? { items: {} } : undefined;
}
