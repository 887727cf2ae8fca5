import { isObject } from "../../1-base/shapes.js";
import type { Issue } from "../../2-errors/validation-error.js";
import { fromPointer, toKey } from "../pointer.js";

type Members = Record<string, unknown>;

const REQUEST_PARTS: readonly unknown[] = ["path", "query", "header", "body"];

/** The field issues of an error body, in whichever member its server keeps them. */
export function readIssues(body: Members): Issue[] {
  const microsoftDetails = isObject(body.error) ? body.error.details : undefined;
  const lists = [
    body.errors,
    body["invalid-params"],
    body.violations,
    body.detail,
    body.message,
    microsoftDetails,
  ];
  const listed = lists.flatMap((list) => (Array.isArray(list) ? list.flatMap(readEntry) : []));
  return listed.concat(readMessagesByField(body.errors));
}

/** ASP.NET Core, Laravel and Rails: `{ "Lines[0].Quantity": ["Too small."] }`. */
function readMessagesByField(errors: unknown): Issue[] {
  if (!isObject(errors) || Array.isArray(errors)) return [];
  return Object.entries(errors).flatMap(([field, messages]) => {
    const path = fromFieldName(field);
    return [messages]
      .flat()
      .filter(isText)
      .map((message) => ({ path, message }));
  });
}

function readEntry(entry: unknown): Issue[] {
  if (isText(entry)) return [{ path: [], message: entry }];
  if (!isObject(entry)) return [];
  const message = [
    entry.detail,
    entry.message,
    entry.msg,
    entry.reason,
    entry.defaultMessage,
    entry.title,
    // GitHub names a field and a code, and nothing else.
    entry.field && entry.code,
  ].find(isText);
  if (message === undefined) return [];
  // Beside a `loc`, `type` is FastAPI's name for the code.
  const code = [entry.code, entry.loc && entry.type].find(isText);
  return [{ ...locate(entry), message, ...(code !== undefined && { code }) }];
}

function locate(entry: Members): Pick<Issue, "path" | "in"> {
  const pointer = [
    entry.pointer,
    entry.instancePath,
    isObject(entry.source) && entry.source.pointer,
  ].find(isText);
  if (pointer !== undefined) return { path: fromPointer(pointer), ...partOf(entry.in) };

  const keys = [entry.loc, entry.path].find(Array.isArray)?.filter(isKey);
  // FastAPI begins each `loc` with the part of the request.
  if (keys) return { path: entry.loc && REQUEST_PARTS.includes(keys[0]) ? keys.slice(1) : keys };

  const field = [entry.field, entry.name, entry.target, entry.path].find(isText);
  return { path: fromFieldName(field ?? "") };
}

function partOf(part: unknown): Pick<Issue, "in"> {
  return REQUEST_PARTS.includes(part) ? { in: part as NonNullable<Issue["in"]> } : {};
}

/** `lines[1].sku`, also with the `$.` of a JSON path in front. */
function fromFieldName(field: string): Issue["path"] {
  return field
    .replace(/^\$(?=[.[]|$)/, "")
    .split(/[.[\]]/)
    .filter(Boolean)
    .map(toKey);
}

export function isText(value: unknown): value is string {
  return typeof value === "string";
}

function isKey(value: unknown): value is string | number {
  return typeof value === "string" || typeof value === "number";
}
