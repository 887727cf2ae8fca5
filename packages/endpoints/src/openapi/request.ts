import type { Endpoint } from "../contract/endpoint.js";
import { acceptsNothing } from "../schema/absence.js";
import { fieldsOf } from "../schema/fields.js";
import type { Components } from "./components.js";
import { componentName, describeSchema } from "./describe-schema.js";

const TEXT_PARTS = [
  ["params", "path"],
  ["query", "query"],
  ["headers", "header"],
] as const;

/** The `parameters` and the `requestBody` of an operation. */
export function describeRequest(endpoint: Endpoint, components: Components): object {
  const parameters = describeParameters(endpoint, components);
  const requestBody = describeBody(endpoint, components);
  return { ...(parameters.length > 0 && { parameters }), requestBody };
}

function describeParameters({ name, definition }: Endpoint, components: Components): object[] {
  return TEXT_PARTS.flatMap(([part, location]) => {
    const schema = definition[part];
    if (!schema) return [];
    const root = describeSchema(schema, "input", `${name}.${part}`, {
      bigint: { type: "integer" },
    });
    return Array.from(fieldsOf(root), ([fieldName, field]) => ({
      name: fieldName,
      in: location,
      description: field.schema.description,
      required: location === "path" || field.required,
      schema: components.adopt(field.schema, root, "input", componentName(name, fieldName)),
    }));
  });
}

function describeBody({ name, definition: { body } }: Endpoint, components: Components) {
  if (!body) return undefined;
  const root = describeSchema(body, "input", `${name}.body`);
  const schema = components.adopt(root, root, "input", componentName(name, "body"));
  return { required: !acceptsNothing(body), content: { "application/json": { schema } } };
}
