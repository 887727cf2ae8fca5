import {
  BadRequestError,
  err,
  ok,
  ValidationError,
  type AwaitableResult,
  type DomainError,
  type Issue,
  type Result,
} from "@turnout/core";
import type { RouteRequest } from "@turnout/core/http";
import { trySync } from "@turnout/core/integration";
import type { StandardSchema } from "@turnout/core/schema";
import { parseCookies } from "../../contract/cookies.js";
import type { EndpointDefinition } from "../../contract/definition.js";
import { isSettled } from "../../eventually.js";
import type { Refuse } from "../../refuse.js";
import { flatShapeOf, shapeOf } from "../../schema/text-shape.js";
import { bodyReader, type PartReader } from "./body.js";
import { pairChecker } from "./check-texts.js";
import { parseQuery } from "./pairs.js";

/** The checked parts of a request. `cookies` is there only when the endpoint declares some. */
export type Input = Record<Exclude<Part, "cookies">, unknown> & { cookies?: unknown };

export type InputReader = (request: RouteRequest) => AwaitableResult<Input, DomainError>;

type Part = (typeof PARTS)[number];
type Read = Result<unknown, DomainError>;
type Reads = [params: Read, query: Read, headers: Read, cookies: Read, body: Read];

const ABSENT: Read = /* @__PURE__ */ ok(undefined);
const PARTS = ["params", "query", "headers", "cookies", "body"] as const;

/** Checks every part that has a schema, and reports all of their issues in one error. */
export function inputReader(definition: EndpointDefinition, refuse: Refuse): InputReader {
  const readers = PARTS.map((part) => {
    const schema = definition[part];
    return schema && partReader(part, schema, refuse);
  });
  const hasCookies = definition.cookies !== undefined;

  const readOn = (request: RouteRequest, reads: Read[]): ReturnType<InputReader> => {
    while (reads.length < PARTS.length) {
      const read = readers[reads.length]?.(request) ?? ABSENT;
      if (!isSettled(read)) return read.then((settled) => readOn(request, [...reads, settled]));
      reads.push(read);
    }
    return gather(reads as Reads, hasCookies);
  };
  return (request) => readOn(request, []);
}

function gather(reads: Reads, hasCookies: boolean): Result<Input, DomainError> {
  const [params, query, headers, cookies, body] = reads;
  if (params.ok && query.ok && headers.ok && cookies.ok && body.ok) {
    const input = {
      params: params.value,
      query: query.value,
      headers: headers.value,
      body: body.value,
    };
    return ok(hasCookies ? { ...input, cookies: cookies.value } : input);
  }
  const issues: Issue[][] = [];
  for (const [index, read] of reads.entries()) {
    if (read.ok) continue;
    if (!(read.error instanceof ValidationError)) return read;
    issues.push(read.error.issues.map((issue) => locate(issue, PARTS[index] as Part)));
  }
  return err(new ValidationError(issues.flat()));
}

function locate(issue: Issue, part: Part): Issue {
  if (part === "cookies") return { ...issue, in: "header", path: ["cookie", ...issue.path] };
  return { ...issue, in: part === "params" ? "path" : part === "headers" ? "header" : part };
}

function partReader(part: Part, schema: StandardSchema, refuse: Refuse): PartReader {
  if (part === "body") return bodyReader(schema, refuse);
  if (part === "query") return queryReader(schema, refuse);

  const shape = flatShapeOf(schema, part, refuse);
  const check = pairChecker(schema, shape, "flat");
  const fields = Array.from(shape.fields.keys(), (name) => ({
    name,
    key: part === "headers" ? name.toLowerCase() : name,
  }));
  // Only what is declared is read: every request has headers that a strict schema would refuse.
  return (request) => {
    const source =
      part === "cookies" ? Object.fromEntries(parseCookies(request.headers.cookie)) : request[part];
    const pairs: [string, string][] = [];
    for (const { name, key } of fields) {
      const sent = source[key];
      if (typeof sent === "string")
        pairs.push([name, key === "last-event-id" ? fromUtf8(sent) : sent]);
      else if (Array.isArray(sent)) for (const text of sent) pairs.push([name, text]);
    }
    return check(pairs);
  };
}

/** Browsers send an event's id as UTF-8, and most servers give each byte of a header as a character. */
function fromUtf8(header: string): string {
  const escaped = header.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
  return trySync(() => decodeURIComponent(escaped)).unwrapOr(header);
}

/** Read from the URL, because each framework's own parser has other rules. */
function queryReader(schema: StandardSchema, refuse: Refuse): PartReader {
  const check = pairChecker(schema, shapeOf(schema, "query", refuse), "query");
  return ({ url }) => {
    const pairs = parseQuery(url);
    if (pairs) return check(pairs);
    return err(new BadRequestError("The query has a percent-escape that is not valid"));
  };
}
