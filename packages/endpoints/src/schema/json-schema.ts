import type { StandardSchema } from "@turnout/core/schema";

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

/** One side of a schema through Standard JSON Schema, or `undefined` when its library has none. */
export function toJsonSchema(
  schema: StandardSchema,
  side: Side,
  standIns?: StandIns,
): JsonSchema | undefined {
  const { vendor, jsonSchema } = schema["~standard"] as { vendor: string; jsonSchema?: Converter };
  const libraryOptions = libraryOptionsFor(vendor, { date: DATE_TIME, ...standIns });
  return jsonSchema?.[side]({ target: "draft-2020-12", libraryOptions });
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

/** The valibot actions after which nothing is known of a value's type. */
const RETYPES =
  /^((raw_)?transform|(find|map|reduce)_items?|(parse|stringify)_\w+|to_(bigint|boolean|date|number|string))$/;

/**
 * Left alone, libraries throw on a date, a transform or a custom rule. With these options a date
 * gets its stand-in, what a transform produces is unknown, and a custom rule is left out.
 */
function libraryOptionsFor(vendor: string, standIns: StandIns): object {
  switch (vendor) {
    case "zod":
      return {
        unrepresentable: "any",
        override: (node: { zodSchema: { _zod: { def: { type: string } } }; jsonSchema: object }) =>
          Object.assign(node.jsonSchema, standIns[node.zodSchema._zod.def.type]),
      };
    case "valibot":
      return {
        errorMode: "ignore",
        overrideSchema: (node: { valibotSchema: { type: string } }) =>
          standIns[node.valibotSchema.type],
        overrideAction: ({ valibotAction: { type } }: { valibotAction: { type: string } }) =>
          type === "to_date" ? standIns.date : RETYPES.test(type) ? {} : undefined,
      };
    case "arktype":
      return {
        fallback: { date: () => standIns.date, default: (node: { base: object }) => node.base },
      };
    default:
      return {};
  }
}
