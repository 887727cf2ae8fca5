import type { StandardSchema } from "@turnout/core/schema";
import type { Refuse } from "../refuse.js";
import { fieldsOf, partsOf } from "./fields.js";
import { typesIn, type JsonSchema, type StandIns } from "./json-schema.js";
import { holds, nativeSchemaOf } from "./native.js";

/** One named member of a `TextShape`. */
export interface TextField {
  readonly required: boolean;
  readonly shape: TextShape;
}

/**
 * What the text of a URL, a header or a form has to become. Its members are worked out when they
 * are first needed, because a schema may hold itself.
 */
export class TextShape {
  readonly schema: JsonSchema;
  readonly root: JsonSchema;
  /** JSON Schema's types, with `date`, `bigint` and `file`. Empty when the schema does not say. */
  readonly types: ReadonlySet<string>;
  /** Whether the schema has its own function to run on what comes in. */
  readonly isPreprocessed: boolean;
  /** Whether a comma may be part of one value, and so cannot separate the items of a list. */
  readonly mayHoldCommas: boolean;
  /** Whether a file may fit: it takes one, or one of its branches does not say what it takes. */
  readonly takesFiles: boolean;
  readonly #parts: readonly JsonSchema[];
  /** How many leading items have a schema of their own, as those of a tuple do. */
  readonly #places: number;
  readonly #items: TextShape[] = [];
  #fields: ReadonlyMap<string, TextField> | undefined;
  #others: TextShape | undefined;

  constructor(schema: JsonSchema, root: JsonSchema = schema) {
    const parts = partsOf(schema, root);
    this.schema = schema;
    this.root = root;
    this.types = new Set(parts.flatMap(typesOf));
    this.isPreprocessed = parts.some((part) => part.isPreprocessed);
    this.mayHoldCommas = this.types.size === 0 || parts.some(mayHoldCommas);
    this.takesFiles = this.types.size === 0 || this.types.has("file") || parts.some(isOpen);
    this.#parts = parts;
    this.#places = Math.max(...parts.map(({ prefixItems = [] }) => prefixItems.length));
  }

  get takesText(): boolean {
    return this.types.size === 0 || this.types.has("string");
  }

  /** Whether it takes nothing that one text could be. */
  get isObject(): boolean {
    return this.types.has("object") && this.types.size === (this.types.has("null") ? 2 : 1);
  }

  get fields(): ReadonlyMap<string, TextField> {
    return (this.#fields ??= new Map(
      Array.from(fieldsOf(this.schema, this.root), ([name, { schema, required }]) => [
        name,
        { required, shape: new TextShape(schema, this.root) },
      ]),
    ));
  }

  /** The shape of members that are not among `fields`, such as those of a record. */
  get others(): TextShape {
    return (this.#others ??= this.#anyOf((part) => part.additionalProperties));
  }

  item(index: number): TextShape {
    const place = Math.min(index, this.#places);
    return (this.#items[place] ??= this.#anyOf((part) => part.prefixItems?.[place] ?? part.items));
  }

  #anyOf(pick: (part: JsonSchema) => JsonSchema | boolean | undefined): TextShape {
    const anyOf = this.#parts
      .map(pick)
      .filter((picked): picked is JsonSchema => typeof picked === "object");
    return new TextShape({ anyOf }, this.root);
  }
}

/** The shape of a query or a form. */
export function shapeOf(
  schema: StandardSchema,
  part: string,
  refuse: Refuse,
  standIns?: StandIns,
): TextShape {
  const root = nativeSchemaOf(schema, "input", standIns);
  if (!partsOf(root, root).some(({ properties }) => properties)) {
    refuse(
      `${part} must be an object schema with named fields, from zod, valibot or a library with Standard JSON Schema`,
    );
  }
  return new TextShape(root);
}

/** The shape of path parameters, headers or cookies, which have no way to write an object. */
export function flatShapeOf(schema: StandardSchema, part: string, refuse: Refuse): TextShape {
  const whole = shapeOf(schema, part, refuse);
  for (const [name, { shape }] of whole.fields) {
    if (!shape.isPreprocessed && (shape.isObject || shape.item(0).isObject)) {
      refuse(`${part}.${name} is an object, which text cannot hold. Flatten it, or use the body`);
    }
  }
  return whole;
}

/** In a form, `z.instanceof(File)` and the like are files too. */
export function formShapeOf(schema: StandardSchema, refuse: Refuse): TextShape {
  return shapeOf(schema, "a form", refuse, { customFile: { type: "file" } });
}

export function acceptsFiles({ root }: TextShape): boolean {
  return holds(root, "file");
}

function isOpen(part: JsonSchema): boolean {
  return !["type", "enum", "const", "not", "$ref", "anyOf", "oneOf", "allOf"].some(
    (key) => key in part,
  );
}

function choicesOf(part: JsonSchema): readonly unknown[] | undefined {
  return part.enum ?? ("const" in part ? [part.const] : undefined);
}

function typesOf(part: JsonSchema): string | readonly string[] {
  return (
    part.type ?? choicesOf(part)?.map((value) => (value === null ? "null" : typeof value)) ?? []
  );
}

function mayHoldCommas(part: JsonSchema): boolean {
  const choices = choicesOf(part);
  if (choices) return choices.some((choice) => String(choice).includes(","));
  if (/^(uuid|date|date-time|ipv[46])$/.test(String(part.format))) return false;
  return typesIn(part).some((type) => /^(string|object|array)$/.test(type));
}
