import type { StandardSchema } from "@turnout/core/schema";
import { libraryOptionsFor } from "./library-options.js";

/** A JSON Schema 2020-12 object. Only the keywords that this package reads are listed. */
export interface JsonSchema {
  readonly $ref?: string;
  readonly $defs?: Readonly<Record<string, JsonSchema>>;
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: JsonSchema | boolean;
  readonly prefixItems?: readonly JsonSchema[];
  readonly items?: JsonSchema | boolean;
  readonly allOf?: readonly JsonSchema[];
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly [keyword: string]: unknown;
}

/** What a schema accepts, or what it produces. */
export type Side = "input" | "output";

/** What to write for the types that JSON lacks. */
export type StandIns = Readonly<Partial<Record<string, JsonSchema>>>;

type Converter = Record<Side, (options: { target: string; libraryOptions: object }) => JsonSchema>;

const DATE_TIME: JsonSchema = { type: "string", format: "date-time" };
const DIGITS: JsonSchema = { type: "string", pattern: "^-?\\d+$" };

/** One side of a schema through Standard JSON Schema, or `undefined` when its library has none. */
export function toJsonSchema(
  schema: StandardSchema,
  side: Side,
  standIns?: StandIns,
): JsonSchema | undefined {
  const { vendor, jsonSchema } = schema["~standard"] as { vendor: string; jsonSchema?: Converter };
  const libraryOptions = libraryOptionsFor(vendor, {
    date: DATE_TIME,
    bigint: DIGITS,
    ...standIns,
  });
  return jsonSchema?.[side]({ target: "draft-2020-12", libraryOptions });
}

/** The types that a schema itself names. Libraries write a union of bare types as a list. */
export function typesIn({ type = [] }: JsonSchema): readonly string[] {
  return typeof type === "string" ? [type] : type;
}

/** The schema that a local `$ref` points at. */
export function resolveRef(ref: string, root: JsonSchema): JsonSchema | undefined {
  if (ref === "#") return root;
  const name = definitionName(ref);
  return name === undefined ? undefined : root.$defs?.[name];
}

export function definitionName(ref: string): string | undefined {
  return /^#\/\$defs\/(.+)/s.exec(ref)?.[1]?.replaceAll("~1", "/").replaceAll("~0", "~");
}
