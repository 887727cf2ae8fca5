import { Refusal } from "../errors/refusal.js";
import { encodeUrlValue, type UrlValue } from "./url-value.js";

export type Params = Readonly<Record<string, UrlValue>>;

const PLACEHOLDER = /:([a-z_]\w*)|\{([^{}/]+)\}/gi;
const QUERY_PLACEHOLDER = /(?<==):([a-z_]\w*)|\{([^{}]+)\}/gi;
// URL parsers resolve these segments even when they are percent-encoded.
const LOST_SEGMENT = /(^|\/)(\.|%2e){0,2}(?=\/|$)/i;

/** Fills in a path's `:name` and `{name}` placeholders. */
export function fillPath(template: string, params: Params = {}): string {
  const hasBraces = template.includes("{");
  const filled = template.replace(
    PLACEHOLDER,
    (placeholder, colon: string, braces: string, at: number) => {
      const name = colon ?? braces;
      const isGiven = Object.hasOwn(params, name);
      // After a word, a colon may begin a verb, as in `/books:batchGet` and `/books/{id}:archive`.
      const mayBeVerb = colon && /[\w:}]/.test(template.charAt(at - 1));
      if (mayBeVerb && (hasBraces || !isGiven)) return placeholder;
      if (!isGiven) {
        throw new Refusal(
          "url",
          `The path has the parameter ${placeholder}. Give its value in params`,
        );
      }
      return encodeUrlValue(params[name], `params.${name}`);
    },
  );
  if (LOST_SEGMENT.test(filled.replace(/^\//, ""))) checkSegments(template, filled);
  return filled;
}

/** Refuses values that have made a segment which a URL cannot hold. Values have no "/" of their own. */
function checkSegments(template: string, filled: string): void {
  const written = template.split("/");
  filled.split("/").forEach((segment, index) => {
    if (segment === written[index] || !LOST_SEGMENT.test(segment)) return;
    throw new Refusal(
      "url",
      `The path parameter ${written[index]} is empty, "." or "..", which would lead to another path`,
    );
  });
}

/** A query can hold braces and colons of its own, so only the names in `params` are placeholders. */
export function fillQuery(template: string, params: Params): string {
  return template.replace(QUERY_PLACEHOLDER, (text, colon: string | undefined, braces: string) => {
    const name = colon ?? braces;
    return Object.hasOwn(params, name) ? encodeUrlValue(params[name], `params.${name}`) : text;
  });
}
