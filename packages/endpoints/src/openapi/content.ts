import type { StandardSchema } from "@turnout/core/schema";
import { essenceOf, type KnownPayload } from "../contract/payload.js";
import { producesNothing } from "../schema/absence.js";
import type { JsonSchema } from "../schema/json-schema.js";
import { sentSideOf } from "../schema/wire.js";
import { componentName } from "./component-name.js";
import type { Components } from "./components.js";
import { describeSchema } from "./describe-schema.js";

type Direction = "request" | "reply";

/** `format` is what code generators go by, in OpenAPI 3.1 too. */
const BINARY: JsonSchema = { type: "string", format: "binary" };

/** The Media Type Objects of a body. `subject` is where it is declared, such as `getOrder.output`. */
export function describeContent(
  payload: KnownPayload,
  direction: Direction,
  subject: string,
  components: Components,
  examples: object | undefined,
): Record<string, object> {
  const schema = schemaOf(payload, direction, subject, components);
  return Object.fromEntries(payload.types.map((type) => [essenceOf(type), { schema, examples }]));
}

function schemaOf(
  payload: KnownPayload,
  direction: Direction,
  subject: string,
  components: Components,
): JsonSchema {
  const adopt = (schema: StandardSchema, where: string) => {
    const side = direction === "request" ? "input" : sentSideOf(schema);
    const view = direction === "request" ? "input" : "sent";
    const root = describeSchema(schema, view, where, {
      file: BINARY,
      blob: BINARY,
      ...(payload.kind === "form" && { customFile: BINARY }),
    });
    return components.adopt(root, root, side, componentName(...where.split(".")));
  };
  switch (payload.kind) {
    case "json":
      return adopt(payload.content, subject);
    case "form": {
      const { content, streamedFile: name } = payload;
      const fields = adopt(content, subject);
      if (name === undefined) return fields;
      const file = {
        type: "object",
        properties: { [name]: { ...BINARY, description: "Must be the last part" } },
        required: [name],
      };
      if (!fields.properties) return { type: "object", allOf: [fields, file] };
      return {
        ...fields,
        properties: { ...fields.properties, ...file.properties },
        required: [...(fields.required ?? []), name],
      };
    }
    case "text":
      return { type: "string" };
    case "events": {
      const events = Object.entries(payload.content).map(([name, data]) => {
        const schema = adopt(data, `${subject}.${name}`);
        // An event must have data, so the server sends `null` for none.
        return eventOf(
          name,
          producesNothing(data) ? { anyOf: [schema, { type: "null" }] } : schema,
        );
      });
      const description = "Each event of the stream. Its data is written as JSON";
      return { description, ...(events.length === 1 ? events[0] : { oneOf: events }) };
    }
    default:
      return BINARY;
  }
}

function eventOf(name: string, data: JsonSchema): JsonSchema {
  return {
    type: "object",
    properties: { event: { type: "string", const: name }, data, id: { type: "string" } },
    required: name === "message" ? ["data"] : ["event", "data"],
  };
}
