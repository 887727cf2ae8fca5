import { BadRequestError, err, ok, Result, ValidationError, type Issue } from "@turnout/core";
import type { RouteRequest } from "@turnout/core/http";
import { validate, type StandardSchema } from "@turnout/core/schema";
import type { EndpointDefinition } from "../contract/definition.js";
import type { Refuse } from "../refuse.js";
import { textFieldsOf, type TextField } from "../schema/text-fields.js";
import { readField } from "./text-values.js";

/** The checked parts of a request. */
export type Input = Record<"params" | "query" | "headers" | "body", unknown>;

export type InputReader = (request: RouteRequest) => Promise<Result<Input>>;

type Fields = ReadonlyMap<string, TextField>;
type Texts = ReadonlyMap<string, readonly string[]>;
type PartReader = (request: RouteRequest) => PromiseLike<Result<unknown, readonly Issue[]>>;

const LOCATIONS = { params: "path", query: "query", headers: "header", body: "body" } as const;
const TEXT_SOURCES = { params: pathTexts, query: queryTexts, headers: headerTexts };
const UNDECLARED: TextField = { required: false, types: new Set(), itemTypes: new Set() };

/** Checks every part that has a schema, and reports all of their issues in one error. */
export function inputReader(definition: EndpointDefinition, refuse: Refuse): InputReader {
  const readers = (["params", "query", "headers", "body"] as const).flatMap((part) => {
    const schema = definition[part];
    return schema ? { part, read: partReader(part, schema, refuse) } : [];
  });

  return async (request) => {
    if (definition.query && !isDecodable(queryOf(request))) {
      return err(new BadRequestError("The query has a percent-escape that is not valid"));
    }
    const input: Input = {
      params: undefined,
      query: undefined,
      headers: undefined,
      body: undefined,
    };
    const failures: Issue[][] = [];
    for (const { part, read } of readers) {
      const parsed = await read(request);
      if (parsed.ok) input[part] = parsed.value;
      else failures.push(parsed.error.map((issue) => ({ ...issue, in: LOCATIONS[part] })));
    }
    return failures.length > 0 ? err(new ValidationError(failures.flat())) : ok(input);
  };
}

function partReader(part: keyof Input, schema: StandardSchema, refuse: Refuse): PartReader {
  if (part === "body") return ({ body }) => validate(schema, body).mapErr(({ issues }) => issues);
  const fields = textFieldsOf(schema, part, refuse);
  return (request) => readTexts(TEXT_SOURCES[part](request, fields), fields, schema);
}

async function readTexts(
  texts: Texts,
  fields: Fields,
  schema: StandardSchema,
): Promise<Result<unknown, Issue[]>> {
  const values: [string, unknown][] = [];
  const unreadable = new Map<unknown, Issue[]>();
  for (const name of new Set([...fields.keys(), ...texts.keys()])) {
    const field = readField(texts.get(name) ?? [], fields.get(name) ?? UNDECLARED);
    if (!field.ok) {
      unreadable.set(
        name,
        field.error.map((issue) => ({ ...issue, path: [name, ...issue.path] })),
      );
    } else if (field.value !== undefined) {
      values.push([name, field.value]);
    }
  }

  const checked = await validate(schema, Object.fromEntries(values));
  if (checked.ok && unreadable.size === 0) return checked;
  // The schema never saw the unreadable fields, and would call them missing.
  const others = checked.ok
    ? []
    : checked.error.issues.filter(({ path }) => !unreadable.has(path[0]));
  return err([...unreadable.values(), others].flat());
}

function pathTexts({ params }: RouteRequest, fields: Fields): Texts {
  return new Map(Array.from(fields, ([name, field]) => [name, split(params[name], field)]));
}

/** Only declared headers are read, since every request has many that a strict schema would refuse. */
function headerTexts({ headers }: RouteRequest, fields: Fields): Texts {
  return new Map(
    Array.from(fields, ([name, field]) => [name, split(headers[name.toLowerCase()], field)]),
  );
}

/** Read from the URL, because each framework's own parser has other rules. */
function queryTexts(request: RouteRequest): Texts {
  const texts = new Map<string, string[]>();
  for (const [name, text] of new URLSearchParams(queryOf(request))) {
    const earlier = texts.get(name);
    if (earlier) earlier.push(text);
    else texts.set(name, [text]);
  }
  return texts;
}

function split(value: string | string[] | undefined, { types }: TextField): string[] {
  if (typeof value !== "string") return Array.isArray(value) ? value : [];
  if (!types.has("array")) return [value];
  return value === "" ? [] : value.split(",").map((item) => item.trim());
}

function queryOf({ url }: RouteRequest): string {
  return /^[^?#]*(\?[^#]*)/.exec(url)?.[1] ?? "";
}

/** `URLSearchParams` would put U+FFFD in place of a bad escape, and so change the caller's text. */
function isDecodable(query: string): boolean {
  return !query.includes("%") || Result.try(() => decodeURIComponent(query)).ok;
}
