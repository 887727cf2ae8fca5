import { BadInput } from "../errors/bad-input.js";

/** What a path parameter or a query value can be. A date is written in ISO 8601. */
export type UrlValue = string | number | bigint | boolean | Date;

/** A value as text that means nothing to a URL parser. `label` names it in an error message. */
export function encodeUrlValue(value: unknown, label: string): string {
  const text = textOf(value);
  if (text === undefined) {
    const rule = "must be a string, a finite number, a boolean or a valid date";
    const isNested = typeof value === "object" && /^(query|form)/.test(label);
    throw new BadInput(
      "url",
      `${label} ${rule}${isNested ? ". To nest values, set writeQuery" : ""}`,
    );
  }
  try {
    return encodeURIComponent(text);
  } catch {
    throw new BadInput("url", `${label} holds half of a surrogate pair, which a URL cannot carry`);
  }
}

function textOf(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (typeof value === "number") return Number.isFinite(value) ? String(value) : undefined;
  return value instanceof Date && !Number.isNaN(value.getTime()) ? value.toISOString() : undefined;
}
