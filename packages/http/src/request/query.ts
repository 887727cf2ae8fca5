import { BadInput } from "../errors/bad-input.js";
import { encodeUrlValue, type UrlValue } from "./url-value.js";

/** The values of a query or a form. A list repeats its name; `undefined` and `null` are left out. */
export type QueryValues = Readonly<
  Record<string, UrlValue | readonly UrlValue[] | null | undefined>
>;

/** Writes a query or a form, percent-encoded. Its parameter's type is what calls may then give. */
export type QueryWriter<Values = QueryValues> = (values: Values) => string | URLSearchParams;

/** `option` names the values in an error message. */
export function encodeQuery(
  values: unknown,
  write: QueryWriter<never> | undefined,
  option: "query" | "form",
): string {
  if (values instanceof URLSearchParams) return values.toString();
  if (typeof values !== "object" || values === null || Symbol.iterator in values) {
    throw new BadInput("url", `${option} must be a plain object or a URLSearchParams`);
  }
  if (write === undefined) return repeatNames(values, option);
  const text = write(values as never);
  if (text instanceof URLSearchParams) return text.toString();
  // The rest of a query would be cut off at a "#".
  if (typeof text === "string") return text.replace(/^\?/, "").replaceAll("#", "%23");
  throw new BadInput("option", "writeQuery must return a string or a URLSearchParams");
}

function repeatNames(values: object, option: string): string {
  const pairs = [];
  for (const [name, member] of Object.entries(values)) {
    const key = encodeUrlValue(name, `A name in ${option}`);
    for (const value of Array.isArray(member) ? member : [member]) {
      if (value != null) pairs.push(`${key}=${encodeUrlValue(value, `${option}.${name}`)}`);
    }
  }
  return pairs.join("&");
}
