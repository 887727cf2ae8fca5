import type { Attributes, AttributeValue } from "@opentelemetry/api";

export const MAX_STACK_LENGTH = 8_000;
const MAX_TEXT_LENGTH = 1_000;
const MAX_FIELDS = 100;
const MAX_LIST_LENGTH = 20;
const MAX_DEPTH = 3;

/** The SDK has no limit on the length of a value unless it is given one. */
export function cut(text: string, limit: number = MAX_TEXT_LENGTH): string {
  if (text.length <= limit) return text;
  return `${text.slice(0, limit).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** Loose fields as attributes, with dots for nesting. What an attribute cannot hold is left out. */
export function toAttributes(fields: object, prefix: string): Attributes {
  const attributes: Attributes = {};
  let visited = 0;
  const add = (record: object, path: string, depth: number) => {
    for (const [name, value] of Object.entries(record)) {
      if (++visited > MAX_FIELDS) return;
      const key = `${path}.${cut(name)}`;
      const converted = Array.isArray(value) ? toList(value) : toScalar(value);
      if (converted !== undefined) attributes[key] = converted;
      else if (depth < MAX_DEPTH && isRecord(value)) add(value, key, depth + 1);
    }
  };
  add(fields, prefix, 1);
  return attributes;
}

function toScalar(value: unknown): string | number | boolean | undefined {
  if (typeof value === "number" || typeof value === "boolean") return value;
  if (typeof value === "string" || typeof value === "bigint") return cut(String(value));
  return value instanceof Date ? (value.toJSON() ?? undefined) : undefined;
}

/** The items of a list attribute must all be of one type. */
function toList(list: unknown[]): AttributeValue | undefined {
  const items = list.slice(0, MAX_LIST_LENGTH).map(toScalar);
  const isUniform = items.every((item) => item !== undefined && typeof item === typeof items[0]);
  return isUniform ? (items as AttributeValue) : undefined;
}

function isRecord(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
