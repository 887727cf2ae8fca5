import { BadInput } from "../errors/bad-input.js";
import { encodeUrlValue, type UrlValue } from "./url-value.js";

/** A value in a query or a form that may hold objects and lists. */
export type NestedValue = UrlValue | null | undefined | readonly NestedValue[] | NestedValues;

/** What `bracketQuery` and `commaQuery` take. `undefined` and `null` are left out. */
export interface NestedValues {
  readonly [name: string]: NestedValue;
}

type WriteList = (key: string, encodedItems: string[]) => string[];

const MAX_DEPTH = 32;

/**
 * A `writeQuery` for Rails, PHP, Stripe and Express: `filter[state]=open&ids[]=1&ids[]=2`. A list
 * that holds objects or lists is numbered: `lines[0][sku]=A`.
 */
export function bracketQuery(values: NestedValues): string {
  return writeNested(values, (key, items) =>
    items.map((item) => `${withoutListMark(key)}[]=${item}`),
  );
}

/** A `writeQuery` for JSON:API, and for OpenAPI's `explode: false`: `filter[state]=open&ids=1,2`. */
export function commaQuery(values: NestedValues): string {
  return writeNested(values, (key, items) => (items.length > 0 ? [`${key}=${items.join()}`] : []));
}

function writeNested(values: NestedValues, writeList: WriteList): string {
  const pairsIn = (members: object, parent: string, depth: number): string[] =>
    Object.entries(members).flatMap(([name, value]: [string, unknown]) => {
      const key = keyOf(parent, name);
      const encode = (item: unknown) => encodeUrlValue(item, key);
      if (value == null) return [];
      if (!hasMembers(value)) return `${key}=${encode(value)}`;
      if (Array.isArray(value) && !value.some(hasMembers)) {
        return writeList(key, value.filter((item) => item != null).map(encode));
      }
      if (depth < MAX_DEPTH)
        return pairsIn(value, Array.isArray(value) ? withoutListMark(key) : key, depth + 1);
      throw new BadInput("url", `A query or a form has a cycle, or over ${MAX_DEPTH} levels`);
    });
  // Some servers, Tomcat for one, refuse brackets that are not percent-encoded.
  return pairsIn(values, "", 1).join("&").replaceAll("[", "%5B").replaceAll("]", "%5D");
}

/** A name may be given as the server's documentation writes it: `ids[]`. */
function withoutListMark(key: string): string {
  return key.replace(/%5B%5D$/, "");
}

function keyOf(parent: string, name: string): string {
  const encoded = encodeUrlValue(name, "A name in a query or a form");
  if (parent === "") return encoded;
  // A server decodes a name before it looks for brackets, so there is no way to escape one.
  if (!/[[\]]/.test(name)) return `${parent}[${encoded}]`;
  throw new BadInput("url", `A name inside ${parent} holds a bracket, which would nest its value`);
}

/** Other objects, such as a `Map`, are left for `encodeUrlValue` to refuse. */
function hasMembers(value: unknown): value is object {
  return Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]";
}
