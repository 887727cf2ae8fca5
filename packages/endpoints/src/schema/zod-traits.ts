import type { StandardSchema } from "@turnout/core/schema";

interface ZodNode {
  readonly _zod: { readonly def: Readonly<Record<string, unknown>>; readonly innerType?: unknown };
}

/** What a zod 4 schema holds anywhere inside it. */
export interface ZodTraits {
  /** A function of the user's, which may return a promise. */
  readonly runsUserCode: boolean;
  readonly hasCodec: boolean;
  /** A transform that zod cannot encode. */
  readonly hasTransform: boolean;
  /** Whether it builds all of its output itself, from primitives, dates, lists and objects. */
  readonly givesPlainData: boolean;
}

/** Not `default` or `catch`, whose values are never checked, nor `any` and others that pass one through. */
const PLAIN_TYPES =
  /^(string|number|boolean|null|undefined|never|enum|literal|template_literal|date|object|array|tuple|record|union|optional|nullable|nonoptional|readonly|lazy)$/;

/** A lazy schema may make new parts for ever. */
const MAX_PARTS = 10_000;

/** `undefined` for the schemas of other libraries, and of zod 3. */
export function zodTraitsOf(schema: StandardSchema): ZodTraits | undefined {
  if (!isNode(schema)) return undefined;
  const nodes = new Set<ZodNode>([schema]);
  for (const { _zod } of nodes) {
    if (nodes.size > MAX_PARTS) return undefined;
    for (const part of partsOf(_zod)) if (isNode(part)) nodes.add(part);
  }
  const definitions = Array.from(nodes, ({ _zod }) => _zod.def);
  const hasCodec = definitions.some((def) => def.reverseTransform);
  const hasTransform = definitions.some(({ type }) => type === "transform");
  const hasRule = definitions.some(({ type, check }) => check === "custom" || type === "promise");
  const runsUserCode = hasCodec || hasTransform || hasRule;
  const givesPlainData = !runsUserCode && definitions.every(isPlain);
  return { runsUserCode, hasCodec, hasTransform, givesPlainData };
}

/** A loose record passes unknown keys through, and `overwrite` may put anything in a value's place. */
function isPlain({ type, check, mode }: ZodNode["_zod"]["def"]): boolean {
  if (check === "overwrite" || mode === "loose") return false;
  return typeof type === "string" ? PLAIN_TYPES.test(type) : check !== undefined;
}

/** Named one by one, because reading a `defaultValue` would run the user's function. */
function partsOf({ def, innerType }: ZodNode["_zod"]): unknown[] {
  const single = [def.element, def.innerType, def.in, def.out, def.left, def.right, def.rest];
  const more = [def.keyType, def.valueType, def.catchall, def.schema, innerType];
  const lists = [def.options, def.items, def.checks, Object.values(def.shape ?? {})];
  return [single, more, ...lists].flat();
}

function isNode(value: unknown): value is ZodNode {
  return (value as Partial<ZodNode> | null | undefined)?._zod?.def !== undefined;
}
