import type { Issue } from "@turnout/core";
import { schemaOfMember } from "./fields.js";
import { resolveRef, type JsonSchema } from "./json-schema.js";

/** What is wrong with a value, or with the member that `key` names. */
type Fault = string | { readonly key: string | number; readonly fault: Fault };

/** The check of one value. It yields the checks that it needs, and is sent what they found. */
type Check = Generator<Check, Fault | undefined, Fault | undefined>;

interface Walk {
  readonly root: JsonSchema;
  /** By reference and value. Every branch of a union may ask about the same nested value. */
  readonly verdicts: Map<string, Map<unknown, Fault | undefined>>;
}

const NO_BRANCH = "Fits no member of the union";

/**
 * The first way in which JSON lacks a schema's types or required members, looking so many `levels`
 * into it. Unknown members pass.
 */
export function findFault(
  value: unknown,
  schema: JsonSchema,
  root: JsonSchema,
  levels = Infinity,
): Issue | undefined {
  // A stack of its own, since JSON can be nested more deeply than calls can.
  const waiting = [check(value, schema, levels, { root, verdicts: new Map() })];
  let found: Fault | undefined;
  for (let current; (current = waiting.at(-1));) {
    const step = current.next(found);
    if (step.done) {
      found = step.value;
      waiting.pop();
    } else {
      waiting.push(step.value);
    }
  }
  const path = [];
  for (; typeof found === "object"; found = found.fault) path.push(found.key);
  return found === undefined ? undefined : { path, message: found };
}

function* check(value: unknown, schema: JsonSchema, levels: number, walk: Walk): Check {
  const { $ref, allOf = [], anyOf = schema.oneOf } = schema;
  let found =
    ownFault(value, schema) ??
    (anyOf && (yield checkUnion(value, anyOf, levels, walk))) ??
    ($ref === undefined ? undefined : yield checkReference(value, $ref, levels, walk));
  for (const part of allOf) found ??= yield check(value, part, levels, walk);
  if (found !== undefined || !isContainer(value) || levels === 0) return found;

  const { required = [], properties = {} } = schema;
  for (const key of required) {
    if (Object.hasOwn(value, key)) continue;
    // JSON leaves out a member that is undefined, which is no fault where its schema allows anything.
    if (yield check(undefined, properties[key] ?? {}, 0, walk)) return { key, fault: "Missing" };
  }
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const memberSchema = schemaOfMember(schema, key);
    if (memberSchema === undefined) continue;
    const member = (value as Record<string, unknown>)[key];
    // Most members are scalars of one type, which are spared the cost of a generator.
    const fault =
      isContainer(member) || isComposed(memberSchema)
        ? yield check(member, memberSchema, levels - 1, walk)
        : ownFault(member, memberSchema);
    if (fault !== undefined) return { key, fault };
  }
  return undefined;
}

function* checkUnion(
  value: unknown,
  branches: readonly JsonSchema[],
  levels: number,
  walk: Walk,
): Check {
  for (const branch of branches) {
    if ((yield check(value, branch, levels, walk)) === undefined) return undefined;
  }
  return NO_BRANCH;
}

function* checkReference(value: unknown, ref: string, levels: number, walk: Walk): Check {
  const verdicts = walk.verdicts.get(ref) ?? new Map<unknown, Fault | undefined>();
  walk.verdicts.set(ref, verdicts);
  if (!verdicts.has(value)) {
    // Until then a union that is its own branch gets this answer, or it would never end.
    verdicts.set(value, NO_BRANCH);
    verdicts.set(value, yield check(value, resolveRef(ref, walk.root) ?? {}, levels, walk));
  }
  return verdicts.get(value);
}

function ownFault(value: unknown, schema: JsonSchema): Fault | undefined {
  const types = typeof schema.type === "string" ? [schema.type] : schema.type;
  if (types && !types.some((name) => hasType(value, name))) return `Expected ${types.join(" or ")}`;
  const choices = "const" in schema ? [schema.const] : schema.enum;
  if (!choices || isContainer(value) || choices.includes(value)) return undefined;
  return `Expected ${choices.map((choice) => JSON.stringify(choice)).join(" or ")}`;
}

function isComposed({ $ref, allOf, anyOf, oneOf }: JsonSchema): boolean {
  return ($ref ?? allOf ?? anyOf ?? oneOf) !== undefined;
}

function hasType(value: unknown, type: string): boolean {
  if (value === null) return type === "null";
  if (Array.isArray(value)) return type === "array";
  // JSON carries these two as text, and a small bigint may be a number too.
  if (type === "date" || type === "bigint")
    return typeof value === "string" || hasType(value, "integer");
  return type === "integer" ? Number.isInteger(value) : typeof value === type;
}

function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function fault(message: string): Issue {
  return { path: [], message };
}
