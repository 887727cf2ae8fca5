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
import { isThenable } from "@turnout/core/integration";
import type { StandardSchema } from "@turnout/core/schema";
import { parseCookies } from "../../contract/cookies.js";
import type { EndpointDefinition } from "../../contract/definition.js";
import type { Refuse } from "../../refuse.js";
import { flatShapeOf, shapeOf } from "../../schema/text-shape.js";
import { bodyReader, type PartReader } from "./body.js";
import { textChecker } from "./check-texts.js";
import { parsePairs, queryOf } from "./pairs.js";
import { leaf, treeOf, type TextTree } from "./text-tree.js";
import { splitAtCommas } from "./text-values.js";

/** The checked parts of a request. `cookies` is there only when the endpoint declares some. */
export type Input = Record<Exclude<Part, "cookies">, unknown> & { cookies?: unknown };

export type InputReader = (request: RouteRequest) => AwaitableResult<Input, DomainError>;

type Part = (typeof PARTS)[number];
type Read = Result<unknown, DomainError>;
type Lookup = (name: string) => string | string[] | undefined;

const PARTS = ["params", "query", "headers", "cookies", "body"] as const;

/** Checks every part that has a schema, and reports all of their issues in one error. */
export function inputReader(definition: EndpointDefinition, refuse: Refuse): InputReader {
  const parts = PARTS.filter((part) => definition[part]);
  const readers = parts.map((part) => partReader(part, definition[part] as StandardSchema, refuse));

  const readOn = (request: RouteRequest, reads: Read[]): ReturnType<InputReader> => {
    while (reads.length < readers.length) {
      const read = (readers[reads.length] as PartReader)(request);
      if (isThenable(read)) {
        return Promise.resolve(read).then((settled) => readOn(request, [...reads, settled]));
      }
      reads.push(read as Read);
    }
    return gather(parts, reads);
  };
  return (request) => readOn(request, []);
}

function gather(parts: readonly Part[], reads: readonly Read[]): Result<Input, DomainError> {
  const input: Input = { params: undefined, query: undefined, headers: undefined, body: undefined };
  let issues: Issue[] | undefined;
  for (let index = 0; index < parts.length; index++) {
    const [part, read] = [parts[index] as Part, reads[index] as Read];
    if (read.ok) input[part] = read.value;
    else if (!(read.error instanceof ValidationError)) return read;
    else issues = (issues ?? []).concat(read.error.issues.map((issue) => locate(issue, part)));
  }
  return issues ? err(new ValidationError(issues)) : ok(input);
}

function locate(issue: Issue, part: Part): Issue {
  if (part === "cookies") return { ...issue, in: "header", path: ["cookie", ...issue.path] };
  return { ...issue, in: part === "params" ? "path" : part === "headers" ? "header" : part };
}

function partReader(part: Part, schema: StandardSchema, refuse: Refuse): PartReader {
  if (part === "body") return bodyReader(schema, refuse);
  if (part === "query") return queryReader(schema, refuse);

  const shape = flatShapeOf(schema, part, refuse);
  const check = textChecker(schema, shape);
  const fields = Array.from(shape.fields, ([name, field]) => ({
    name,
    key: part === "headers" ? name.toLowerCase() : name,
    isList: field.shape.types.has("array") && !field.shape.isPreprocessed,
  }));
  // Only what is declared is read: every request has headers that a strict schema would refuse.
  return (request) => {
    const lookUp = lookupIn(request, part);
    const tree: TextTree = new Map();
    for (const { name, key, isList } of fields) {
      const sent = lookUp(key);
      if (typeof sent === "string") tree.set(name, leaf(isList ? splitAtCommas(sent) : [sent]));
      else if (Array.isArray(sent)) tree.set(name, leaf(sent));
    }
    return check(tree);
  };
}

function lookupIn(request: RouteRequest, part: "params" | "headers" | "cookies"): Lookup {
  if (part !== "cookies") return (name) => request[part][name];
  const cookies = parseCookies(request.headers.cookie);
  return (name) => cookies.get(name);
}

/** Read from the URL, because each framework's own parser has other rules. */
function queryReader(schema: StandardSchema, refuse: Refuse): PartReader {
  const shape = shapeOf(schema, "query", refuse);
  const check = textChecker(schema, shape);
  return ({ url }) => {
    const pairs = parsePairs(queryOf(url));
    if (!pairs) return err(new BadRequestError("The query has a percent-escape that is not valid"));
    const tree = treeOf(pairs, shape);
    return tree.ok ? check(tree.value) : tree;
  };
}
