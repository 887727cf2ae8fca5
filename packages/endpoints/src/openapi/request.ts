import type { Endpoint } from "../contract/endpoint.js";
import { KEY_HEADER, MAX_KEY_LENGTH } from "../contract/idempotency.js";
import { JSON_TYPE, MULTIPART, payloadOf } from "../contract/payload.js";
import { acceptsNothing } from "../schema/absence.js";
import { fieldsOf } from "../schema/fields.js";
import { TextShape } from "../schema/text-shape.js";
import { componentName } from "./component-name.js";
import type { Components } from "./components.js";
import { describeContent } from "./content.js";
import { describeSchema } from "./describe-schema.js";
import { examplesOf } from "./examples.js";

const TEXT_PARTS = [
  ["params", "path"],
  ["query", "query"],
  ["headers", "header"],
  ["cookies", "cookie"],
] as const;

type Parameter = { readonly name: string; readonly in: string };

const FILE = { type: "file" };
const DEEP_OBJECT = { style: "deepObject", explode: true };

/** The `parameters` and the `requestBody` of an operation. */
export function describeRequest(endpoint: Endpoint, components: Components): object {
  const declared = describeParameters(endpoint, components);
  const parameters = [...declared, ...describeKey(endpoint, declared)];
  const requestBody = describeBody(endpoint, components);
  return { ...(parameters.length > 0 && { parameters }), requestBody };
}

/** The `Idempotency-Key` header, unless the endpoint's `headers` describe it. */
function describeKey({ definition: { idempotencyKey } }: Endpoint, declared: Parameter[]) {
  const isKey = (given: Parameter) =>
    given.in === "header" && given.name.toLowerCase() === KEY_HEADER;
  if (!idempotencyKey || declared.some(isKey)) return [];
  const description =
    "A new value for each write. A retry with the same value gets the first answer";
  const schema = { type: "string", minLength: 1, maxLength: MAX_KEY_LENGTH };
  const required = idempotencyKey === true;
  return [{ name: "Idempotency-Key", in: "header", description, required, schema }];
}

function describeParameters(endpoint: Endpoint, components: Components): Parameter[] {
  const { name, path, definition } = endpoint;
  return TEXT_PARTS.flatMap(([part, location]) => {
    const schema = definition[part];
    if (!schema) return [];
    const root = describeSchema(schema, "input", `${name}.${part}`, {
      bigint: { type: "integer" },
    });
    return Array.from(fieldsOf(root), ([fieldName, field]) => {
      const shape = new TextShape(field.schema, root);
      const isWildcard = location === "path" && path.endsWith(`/*${fieldName}`);
      return {
        name: fieldName,
        in: location,
        description: field.schema.description ?? (isWildcard ? "The rest of the path" : undefined),
        required: location === "path" || field.required,
        deprecated: field.schema.deprecated,
        ...(isNested(shape) && DEEP_OBJECT),
        ...(location === "cookie" && shape.types.has("array") && { explode: false }),
        schema: components.adopt(field.schema, root, "input", componentName(name, fieldName)),
        examples: examplesOf(endpoint, (example) => example[part]?.[fieldName]),
      };
    });
  });
}

function describeBody(endpoint: Endpoint, components: Components): object | undefined {
  const { name, definition } = endpoint;
  const { body } = definition;
  if (!body) return undefined;
  const payload = payloadOf(body);
  const examples = examplesOf(endpoint, (example) => example.body);
  const content = describeContent(payload, "request", `${name}.body`, components, examples);

  if (payload.kind === "form") {
    const { fields } = new TextShape(
      describeSchema(payload.content, "input", `${name}.body`, { file: FILE, blob: FILE }),
    );
    for (const type of payload.types.filter((listed) => listed !== JSON_TYPE)) {
      const encodings = [...fields].flatMap(([field, { shape }]) => {
        const encoding = encodingOf(shape, type === MULTIPART);
        return encoding ? [[field, encoding] as const] : [];
      });
      if (encodings.length > 0)
        content[type] = { ...content[type], encoding: Object.fromEntries(encodings) };
    }
  }
  return { required: !acceptsNothing(body), content };
}

/** Exploding a list is the default, but Swagger UI joins the items with commas unless it is stated. */
function encodingOf(field: TextShape, isMultipart: boolean): object | undefined {
  // In multipart an object goes as JSON unless the document says otherwise, and that is read too.
  if (isNested(field)) return isMultipart ? undefined : DEEP_OBJECT;
  const isList = field.types.has("array") && !field.item(0).takesFiles;
  return isList ? { style: "form", explode: true } : undefined;
}

function isNested(shape: TextShape): boolean {
  return shape.isObject || shape.item(0).isObject;
}
