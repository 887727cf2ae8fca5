import { BadInput } from "../errors/bad-input.js";
import { encodeUrlValue, type UrlValue } from "./url-value.js";

export type Params = Readonly<Record<string, UrlValue>>;

const PLACEHOLDER = /:([a-z_]\w*)|\{([^{}/]+)\}/gi;
const QUERY_PLACEHOLDER = /(?<==):([a-z_]\w*)|\{([^{}]+)\}/gi;
// URL parsers resolve these segments even when they are percent-encoded.
const NOT_A_SEGMENT = /^(\.|%2e){0,2}$/i;

const MAX_TEMPLATES_KEPT = 500;

interface Placeholder {
  /** The text between the placeholder before and this one. */
  readonly before: string;
  readonly text: string;
  readonly name: string;
  /** After a word, a colon may begin a verb, as in `/books:batchGet` and `/books/:id:archive`. */
  readonly mayBeVerb: boolean;
}

interface Template {
  readonly placeholders: readonly Placeholder[];
  readonly end: string;
}

/** A program has few templates and fills them often. */
const templates = /* @__PURE__ */ new Map<string, Template>();

/** Fills in a path's `:name` and `{name}` placeholders. */
export function fillPath(path: string, params: Params = {}): string {
  if (!path.includes(":") && !path.includes("{")) return path;
  const { placeholders, end } = templates.get(path) ?? parseTemplate(path);
  let filled = "";
  let mayBeLost = false;
  for (const { before, text, name, mayBeVerb } of placeholders) {
    const isGiven = Object.hasOwn(params, name);
    if (!isGiven && !mayBeVerb) {
      throw new BadInput("url", `The path has the parameter ${text}. Give its value in params`);
    }
    const value = isGiven ? encodeUrlValue(params[name], `params.${name}`) : text;
    mayBeLost ||= value === "" || value === "." || value === ".." || before.includes("%");
    filled += before + value;
  }
  filled += end;
  if (mayBeLost) checkSegments(path, filled);
  return filled;
}

function parseTemplate(path: string): Template {
  const placeholders = [];
  const hasBraces = path.includes("{");
  let position = 0;
  for (const { 0: text, 1: afterColon, 2: inBraces = "", index } of path.matchAll(PLACEHOLDER)) {
    const mayBeVerb = afterColon !== undefined && /[\w:}]/.test(path.charAt(index - 1));
    // Beside braces, as Google writes paths, it is certainly one.
    if (mayBeVerb && hasBraces) continue;
    placeholders.push({
      before: path.slice(position, index),
      text,
      name: afterColon ?? inBraces,
      mayBeVerb,
    });
    position = index + text.length;
  }
  const template = { placeholders, end: path.slice(position) };
  if (templates.size === MAX_TEMPLATES_KEPT) templates.clear();
  templates.set(path, template);
  return template;
}

/** Refuses values that have made a segment which a URL cannot hold. Values have no "/" of their own. */
function checkSegments(template: string, filled: string): void {
  const written = template.split("/");
  filled.split("/").forEach((segment, index) => {
    if (segment === written[index] || !NOT_A_SEGMENT.test(segment)) return;
    throw new BadInput(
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
