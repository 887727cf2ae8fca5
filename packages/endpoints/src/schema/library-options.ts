import type { JsonSchema, Side, StandIns } from "./json-schema.js";

interface ZodNode {
  readonly zodSchema: { readonly _zod: { readonly def: { readonly type: string } } };
  readonly jsonSchema: object;
}

interface ValibotSchema {
  readonly type: string;
  readonly entries?: Readonly<Record<string, ValibotSchema>>;
}

interface ValibotNode {
  readonly valibotSchema: ValibotSchema;
  readonly jsonSchema: JsonSchema;
}

/** The valibot actions after which nothing is known of a value's type. */
const RETYPES =
  /^((raw_)?transform|(find|map|reduce)_items?|(parse|stringify)_\w+|to_(bigint|boolean|number|string))$/;

/**
 * Left alone, libraries throw on a date, a transform or a custom rule. With these options a date
 * gets its stand-in, what a transform produces is unknown, and a custom rule is left out.
 */
export function libraryOptionsFor(vendor: string, side: Side, standIns: StandIns): object {
  switch (vendor) {
    case "zod":
      return {
        unrepresentable: "any",
        override: ({ zodSchema, jsonSchema }: ZodNode) =>
          Object.assign(jsonSchema, standIns[zodSchema._zod.def.type]),
      };
    case "valibot":
      return {
        errorMode: "ignore",
        overrideSchema: (node: ValibotNode) =>
          standIns[node.valibotSchema.type] ??
          (side === "output" ? withoutUndefinable(node) : undefined),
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

/** valibot calls an `undefinedable` member required, but JSON leaves it out. */
function withoutUndefinable({
  valibotSchema: { entries },
  jsonSchema,
}: ValibotNode): JsonSchema | undefined {
  const required = jsonSchema.required?.filter((name) => entries?.[name]?.type !== "undefinedable");
  return required && { ...jsonSchema, required };
}
