import { notify } from "@turnout/core/integration";
import type { JsonSchema, StandIns } from "./json-schema.js";

type Test = (value: unknown) => unknown;

interface ZodSchema {
  readonly _zod: {
    readonly def: {
      readonly type: string;
      readonly fn?: Test;
      readonly coerce?: boolean;
      readonly values?: readonly unknown[];
    } & Partial<Record<"in" | "out" | "innerType" | "catchall", ZodSchema>>;
  };
}

interface ZodNode {
  readonly zodSchema: ZodSchema;
  readonly jsonSchema: { additionalProperties?: unknown };
}

interface ValibotNode {
  readonly valibotSchema: {
    readonly type: string;
    readonly check?: Test;
    readonly class?: unknown;
  };
  readonly jsonSchema: JsonSchema;
}

interface ArkNode {
  readonly base: object;
  readonly domain?: string;
  readonly unit?: unknown;
  readonly proto?: { readonly name: string };
}

/** The valibot actions after which nothing is known of a value's type. */
const RETYPES =
  /^((raw_)?transform|(find|map|reduce)_items?|(parse|stringify)_\w+|to_(boolean|number|string))$/;

/**
 * Left alone, libraries throw on a date, a transform or a custom rule. With these options a date
 * gets its stand-in, what a transform produces is unknown, and a custom rule is left out.
 */
export function libraryOptionsFor(vendor: string, standIns: StandIns): object {
  switch (vendor) {
    case "zod":
      return {
        unrepresentable: "any",
        override: (node: ZodNode) => overrideZod(node, standIns),
      };
    case "valibot":
      return {
        errorMode: "ignore",
        overrideSchema: (node: ValibotNode) => valibotStandIn(node, standIns),
        overrideAction: ({ valibotAction: { type } }: { valibotAction: { type: string } }) =>
          /^to_(date|bigint)$/.test(type)
            ? standIns[type.slice(3)]
            : RETYPES.test(type)
              ? {}
              : undefined,
      };
    case "arktype":
      return {
        fallback: {
          date: () => standIns.date,
          default: (node: ArkNode) => arkStandIn(node, standIns),
        },
      };
    default:
      return {};
  }
}

function overrideZod({ zodSchema, jsonSchema }: ZodNode, standIns: StandIns): void {
  const { def } = zodSchema._zod;
  Object.assign(
    jsonSchema,
    def.type === "custom" ? customStandIn(def.fn, standIns) : standIns[def.type],
  );
  if (def.type === "void" || (def.type === "literal" && def.values?.includes(undefined))) {
    Object.assign(jsonSchema, standIns.undefined);
  }
  // A coercing schema would misread any text that the function leaves alone, such as `false`.
  if (def.in?._zod.def.type === "transform" && !coerces(def.out)) {
    Object.assign(jsonSchema, standIns.preprocess);
  }
  // zod closes the output of an object that strips. That would set it apart from its own input, and
  // promise callers that no member will ever be added.
  if (def.type === "object" && !def.catchall) delete jsonSchema.additionalProperties;
}

/** A custom schema says nothing of its type, so its test is asked whether it takes only a file. */
function customStandIn(test: Test | undefined, { customFile }: StandIns): JsonSchema | undefined {
  const passes = (sample: unknown) => {
    let answer: unknown;
    notify(() => (answer = test?.(sample)));
    return answer === true;
  };
  return customFile && passes(new File(["a"], "a")) && !passes("a") && !passes({})
    ? customFile
    : undefined;
}

function coerces(schema: ZodSchema | undefined): boolean {
  const def = schema?._zod.def;
  return def !== undefined && (def.coerce ?? coerces(def.innerType));
}

function valibotStandIn(
  { valibotSchema: { type, check, class: made }, jsonSchema }: ValibotNode,
  standIns: StandIns,
): JsonSchema | undefined {
  if (type === "custom") return customStandIn(check, standIns);
  if (type === "instance" && (made === File || made === Blob)) return standIns.customFile;
  if (!/^(undefined|void|undefinedable|optional|nullish)$/.test(type)) return standIns[type];
  return standIns.undefined && { ...jsonSchema, ...standIns.undefined };
}

function arkStandIn(node: ArkNode, standIns: StandIns): object {
  const { base, domain, proto } = node;
  if ("unit" in node && node.unit === undefined) return { ...base, ...standIns.undefined };
  return standIns[domain ?? proto?.name.toLowerCase() ?? ""] ?? base;
}
