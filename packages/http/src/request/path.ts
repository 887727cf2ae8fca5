import { BadInput } from "../errors/bad-input.js";
import { encodeUrlValue, type UrlValue } from "./url-value.js";

export type Params = Readonly<Record<string, UrlValue>>;

const QUERY_PLACEHOLDER = /(?<==):([a-z_]\w*)|\{([^{}]+)\}/gi;
// URL parsers resolve these segments even when they are percent-encoded.
const BAD_SEGMENT = /(^|\/)(\.|%2e){0,2}(\/|$)/i;

/** Fills in a path's `:name` and `{name}` placeholders. */
export function fillPath(path: string, params: Params = {}): string {
  const usesBraces = path.includes("{") && hasBracePlaceholders(path, Object.keys(params));
  const placeholders = /:([a-z_]\w*)|\{([^{}/]+)\}/gi;
  let filled = "";
  let position = 0;
  // Several times faster than `replace` with a function.
  for (let match; (match = placeholders.exec(path));) {
    const [text, afterColon, inBraces = ""] = match;
    // After a word, a colon may begin a verb, as in `/books:batchGet` and `/{id}:archive`.
    const mayBeVerb = afterColon && /[\w:}]/.test(path.charAt(match.index - 1));
    const isLiteral = usesBraces ? mayBeVerb : !afterColon;
    if (isLiteral) continue;
    const name = afterColon ?? inBraces;
    if (Object.hasOwn(params, name)) {
      filled += path.slice(position, match.index) + encodeUrlValue(params[name], `params.${name}`);
      position = placeholders.lastIndex;
    } else if (!mayBeVerb) {
      throw new BadInput("url", `The path has the parameter ${text}. Give its value in params`);
    }
  }
  filled += path.slice(position);
  // Few paths need a look at each segment. A leading slash ends none.
  if (!BAD_SEGMENT.test(path[0] === "/" ? filled.slice(1) : filled)) return filled;

  // Values are encoded, so they add no slash.
  const segments = filled.split("/");
  const lost = path
    .split("/")
    .find(
      (written, index) =>
        written !== segments[index] && BAD_SEGMENT.test(segments[index] as string),
    );
  if (lost === undefined) return filled;
  throw new BadInput(
    "url",
    `The path parameter ${lost} is empty, "." or "..", which would lead to another path`,
  );
}

/** Braces are also plain text, as around a GUID, unless the call has params that are meant for them. */
function hasBracePlaceholders(path: string, names: readonly string[]): boolean {
  const isInBraces = (name: string) => path.includes(`{${name}}`);
  const isAfterColon = (name: string) => path.includes(`:${name}`);
  return names.some(isInBraces) || (names.length > 0 && !names.some(isAfterColon));
}

/** A query can hold braces and colons of its own, so only the names in `params` are placeholders. */
export function fillQuery(template: string, params: Params): string {
  return template.replace(QUERY_PLACEHOLDER, (text, colon: string | undefined, braces: string) => {
    const name = colon ?? braces;
    return Object.hasOwn(params, name) ? encodeUrlValue(params[name], `params.${name}`) : text;
  });
}
