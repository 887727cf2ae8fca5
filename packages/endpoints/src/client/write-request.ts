import type { StandardSchema } from "@turnout/core/schema";
import { cookiePair } from "../contract/cookies.js";
import type { Endpoint } from "../contract/endpoint.js";
import { isBlob } from "../contract/media.js";
import { rewritePath } from "../contract/path.js";
import { isAmong, isRange, JSON_TYPE, MULTIPART, payloadOf } from "../contract/payload.js";
import { holds, nativeSchemaOf } from "../schema/native.js";
import { toText, toTexts } from "../schema/to-text.js";
import { toWire } from "../schema/wire.js";

/** The parts of a call that make up its request. */
export type RequestParts = Partial<Record<"params" | "query" | "headers" | "cookies", object>> & {
  readonly body?: unknown;
};

/** A request as the HTTP client takes it. */
interface Written {
  readonly path: string;
  readonly headers: Record<string, string> | undefined;
  readonly [option: string]: unknown;
}

type BodyWriter = (body: unknown) => { json?: unknown; body?: unknown; type?: string | undefined };

export function requestWriter({ path, definition }: Endpoint): (parts: RequestParts) => Written {
  const writeBody = bodyWriter(definition.body);
  return ({ params, query, headers, cookies, body }) => {
    const { type, ...content } = body === undefined ? { type: undefined } : writeBody(body);
    const texts = headers && toTexts(headers);
    return {
      ...writePath(path, params && toTexts(params)),
      ...(query && writeQuery(query)),
      ...content,
      headers: withCookies(type ? withDefault(texts, "content-type", type) : texts, cookies),
    };
  };
}

/** Headers with one more, unless they have it in some letter case. */
export function withDefault(
  headers: Record<string, string> = {},
  name: string,
  value: string,
): Record<string, string> {
  return keyOf(headers, name) ? headers : { ...headers, [name]: value };
}

function keyOf(headers: object, name: string): string | undefined {
  return Object.keys(headers).find((key) => key.toLowerCase() === name);
}

function withCookies(headers: Record<string, string> | undefined, cookies: object | undefined) {
  const pairs = Object.entries(toTexts(cookies ?? {})).map((pair) => cookiePair(...pair));
  if (pairs.length === 0) return headers;
  const key = keyOf(headers ?? {}, "cookie") ?? "cookie";
  return { ...headers, [key]: pairs.concat(headers?.[key] ?? []).join("; ") };
}

/** A wildcard becomes a parameter for each segment, so that its slashes stay and `..` is refused. */
function writePath(template: string, params: Record<string, string> | undefined) {
  if (!template.includes("*")) return { path: template, params };
  const filled = { ...params };
  const path = rewritePath(template, (name, isWildcard) => {
    const segments = isWildcard ? params?.[name]?.split("/") : undefined;
    const places = segments?.map((segment, index) => {
      filled[`${name}__${index}`] = segment;
      return `:${name}__${index}`;
    });
    return places?.join("/") ?? `:${name}`;
  });
  return { path, params: filled };
}

function writeQuery(values: object) {
  const fields = flatten(values);
  const hasList = fields.some(([, value]) => Array.isArray(value));
  // The HTTP client may be configured to write lists in a way that a contract's server would misread.
  return { query: Object.fromEntries(fields), writeQuery: hasList ? toSearchParams : undefined };
}

/** `{ filter: { min: 3 } }` gives `filter[min]`. A list of plain values stays, to repeat its name. */
function flatten(values: object, within?: string): [string, unknown][] {
  return Object.entries(values).flatMap(([key, value]: [string, unknown]): [string, unknown][] => {
    const name = within === undefined ? key : `${within}[${key}]`;
    const isNested = Array.isArray(value) ? value.some(isContainer) : isContainer(value);
    return isNested ? flatten(value as object, name) : [[name, value]];
  });
}

/** A date, a file or a URL has no members of its own, and would vanish if it were taken apart. */
function isContainer(value: unknown): boolean {
  return Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]";
}

function pairsOf(values: object): [string, string | Blob][] {
  return flatten(values).flatMap(([name, given]) =>
    [given]
      .flat()
      .filter((value) => value != null)
      .map((value): [string, string | Blob] => [name, isBlob(value) ? value : toText(value)]),
  );
}

function toSearchParams(values: object): URLSearchParams {
  return new URLSearchParams(pairsOf(values) as [string, string][]);
}

function bodyWriter(schema: StandardSchema | undefined): BodyWriter {
  if (schema === undefined) return (json) => ({ json });
  const payload = payloadOf(schema);
  const [type] = payload.types;
  if (payload.kind === "json" || (payload.kind === "form" && type === JSON_TYPE)) {
    const hasBigInt = holds(nativeSchemaOf(payload.content, "input"), "bigint");
    return (body) => ({
      json: hasBigInt ? toWire(body) : body,
      type: type === JSON_TYPE ? undefined : type,
    });
  }
  if (payload.kind === "form")
    return (body) => ({ body: toForm(body as object, type, payload.streamedFile) });

  const usual = payload.types.find((listed) => !isRange(listed));
  return (body) => ({
    body,
    type: isBlob(body) && isAmong(body.type, payload.types) ? body.type : usual,
  });
}

function toForm(values: object, type: string, last?: string): FormData | URLSearchParams {
  const pairs = pairsOf(values);
  if (type !== MULTIPART && !pairs.some(([, value]) => isBlob(value)))
    return toSearchParams(values);
  // The server hands a streamed file over as it arrives, so it must have all the other fields first.
  pairs.sort(([a], [b]) => Number(a === last) - Number(b === last));
  const form = new FormData();
  for (const [name, value] of pairs) form.append(name, value);
  return form;
}
