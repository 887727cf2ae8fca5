import { BadInput } from "../errors/bad-input.js";
import { encodeUrlValue, type UrlValue } from "./url-value.js";

export type Params = Readonly<Record<string, UrlValue>>;

const PLACEHOLDER = /:([a-z_]\w*)|\{([^{}/]+)\}/gi;
const QUERY_PLACEHOLDER = /(?<==):([a-z_]\w*)|\{([^{}]+)\}/gi;
// URL parsers resolve these segments even when they are percent-encoded.
const NOT_A_SEGMENT = /^(\.|%2e){0,2}$/i;

/** Fills in a path's `:name` and `{name}` placeholders. */
export function fillPath(path: string, params: Params = {}): string {
  if (!/[:{]/.test(path)) return path;
  const usesBraces = path.includes("{") && hasBracePlaceholders(path, Object.keys(params));

  const fillSegment = (segment: string) => {
    const filled = segment.replace(
      PLACEHOLDER,
      (text, afterColon: string | undefined, inBraces: string, index: number) => {
        // After a word, a colon may begin a verb, as in `/books:batchGet` and `/{id}:archive`.
        const mayBeVerb = afterColon && /[\w:}]/.test(segment.charAt(index - 1));
        const isLiteral = usesBraces ? mayBeVerb : !afterColon;
        if (isLiteral) return text;
        const name = afterColon ?? inBraces;
        if (Object.hasOwn(params, name)) return encodeUrlValue(params[name], `params.${name}`);
        if (mayBeVerb) return text;
        throw new BadInput("url", `The path has the parameter ${text}. Give its value in params`);
      },
    );
    if (filled === segment || !NOT_A_SEGMENT.test(filled)) return filled;
    throw new BadInput(
      "url",
      `The path parameter ${segment} is empty, "." or "..", which would lead to another path`,
    );
  };
  return path.split("/").map(fillSegment).join("/");
}

/** Braces are also plain text, as around a GUID, unless the call has params that are meant for them. */
function hasBracePlaceholders(path: string, names: readonly string[]): boolean {
  const isFor = (prefix: string, suffix = "") =>
    names.some((name) => path.includes(prefix + name + suffix));
  return isFor("{", "}") || (names.length > 0 && !isFor(":"));
}

/** A query can hold braces and colons of its own, so only the names in `params` are placeholders. */
export function fillQuery(template: string, params: Params): string {
  return template.replace(QUERY_PLACEHOLDER, (text, colon: string | undefined, braces: string) => {
    const name = colon ?? braces;
    return Object.hasOwn(params, name) ? encodeUrlValue(params[name], `params.${name}`) : text;
  });
}
