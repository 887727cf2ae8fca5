import { isObject } from "../../base/shapes.js";
import type { Issue } from "../../errors/validation-error.js";
import { fromPointer, toKey } from "../pointer.js";
import { isText, partOf, REQUEST_PARTS, type Members } from "./problem-details.js";

// Every message by field repeats the field's path, so these keep a body from multiplying its size.
const MAX_FIELD_NAME_LENGTH = 256;
const MAX_ISSUES_BY_FIELD = 1000;

/** Members whose every entry is an issue. */
const ISSUE_LISTS = [
  "errors",
  "invalid-params",
  "violations",
  "detail",
  "message",
  "messages",
  "errorMessages",
];
/** Members that hold issues for some servers and anything for others: an entry must name a field. */
const MIXED_LISTS = ["details", "fieldErrors", "fieldList", "issues", "causes", "invalid_params"];

/** The field issues of an error body, in whichever member its server keeps them. */
export function readIssues(body: Members): Issue[] {
  // Most bodies are a few texts and numbers.
  if (!Object.values(body).some(isObject)) return [];
  const { error, errors } = body;
  let issues: Issue[] = [];
  for (const name of ISSUE_LISTS) {
    if (Array.isArray(body[name])) issues = issues.concat(readList(body[name]));
  }
  for (const name of MIXED_LISTS) {
    if (body[name]) issues = issues.concat(readList(body[name]).filter(namesField));
  }
  if (Array.isArray(error)) {
    issues = issues.concat(readList(error));
  } else if (isObject(error)) {
    // Microsoft and Google list details. Stripe and OpenAI name one `param` beside the message.
    const own = { message: error.message, code: error.code, field: error.param ?? error.field };
    const named = readList([own, error.errors, error.issues].flat()).filter(namesField);
    issues = issues.concat(readList(error.details), named);
  }
  // ASP.NET Core, Laravel and Rails: `{ "Lines[0].Quantity": ["Too small."] }`.
  return isObject(errors) && !Array.isArray(errors) ? issues.concat(readByField(errors)) : issues;
}

/**
 * The issues of a body that is nothing but messages by field, as Rails and Django send:
 * `{ "email": ["Taken"], "address": { "zip": ["Required"] } }`.
 */
export function readFieldMap(body: unknown): Issue[] | undefined {
  // Beside `errors`, other lists of text are warnings or the same messages again.
  if (!holdsOnlyMessages(body, 0) || (body as Members).errors) return undefined;
  const issues = readByField(body);
  // `{ "message": ["Wrong"] }` has the same shape, and names no field.
  const isField = (name: unknown) => name !== "error" && !ISSUE_LISTS.includes(name as string);
  return issues.some(({ path }) => isField(path[0])) ? issues : undefined;
}

function holdsOnlyMessages(value: unknown, depth: number): boolean {
  if (!isObject(value) || depth > MAX_FIELD_NAME_LENGTH) return false;
  const isList = Array.isArray(value);
  return Object.values(value).every(
    (member) => (isList && isText(member)) || holdsOnlyMessages(member, depth + 1),
  );
}

function readByField(value: unknown, field = "", issues: Issue[] = []): Issue[] {
  if (field.length > MAX_FIELD_NAME_LENGTH || issues.length === MAX_ISSUES_BY_FIELD) return issues;
  if (isText(value)) issues.push({ path: fromFieldName(field), message: value });
  if (!isObject(value)) return issues;
  if (field && isText(value.message)) return readByField(value.message, field, issues);
  for (const [name, member] of Object.entries(value)) {
    // A list holds the messages of one field, or the failures of its items.
    const isOwnMessage = Array.isArray(value)
      ? !isObject(member) || isText(member.message)
      : name === "non_field_errors" || name === "__all__";
    readByField(member, `${field}${field && "."}${isOwnMessage ? "" : name}` || ".", issues);
  }
  return issues;
}

function readList(list: unknown): Issue[] {
  if (!isObject(list)) return [];
  // Kubernetes keeps its list in `details.causes`.
  const entries: unknown[] = Array.isArray(list) ? list : [list.causes].flat();
  return entries.flatMap(unwrapGoogleDetail).flatMap(readEntry);
}

/** Google's other details are about the request as a whole: its quota, or where to find help. */
function unwrapGoogleDetail(entry: unknown): unknown {
  if (!isObject(entry)) return [entry];
  return entry.fieldViolations ?? ("@type" in entry ? [] : entry);
}

function readEntry(entry: unknown): Issue[] {
  if (isText(entry)) return [{ path: [], message: entry }];
  if (!isObject(entry)) return [];
  const message = [
    entry.detail,
    entry.message,
    entry.msg,
    entry.errorMessage,
    entry.description,
    entry.reason,
    entry.defaultMessage,
    entry.title,
    // GitHub names a field and a code, and nothing else.
    entry.field && entry.code,
  ].find(isText);
  if (message === undefined) return [];
  // Beside a `loc`, `type` is FastAPI's name for the code. GraphQL has it among the extensions.
  const code = [
    entry.code,
    entry.loc && entry.type,
    isObject(entry.extensions) && entry.extensions.code,
  ].find(isText);
  return [{ ...locate(entry), message, ...(code !== undefined && { code }) }];
}

function locate(entry: Members): Pick<Issue, "path" | "in"> {
  const source = isObject(entry.source) ? entry.source : {};
  const pointer = [entry.pointer, entry.instancePath, source.pointer].find(isText);
  if (pointer !== undefined) return { path: fromPointer(pointer), ...partOf(entry.in) };

  const keys = [entry.loc, entry.path, entry.field].find(Array.isArray)?.filter(isKey);
  // FastAPI begins each `loc` with the part of the request.
  if (keys) return { path: entry.loc && REQUEST_PARTS.includes(keys[0]) ? keys.slice(1) : keys };

  const field =
    [
      entry.field,
      entry.param,
      entry.parameter,
      source.parameter,
      entry.property,
      entry.propertyName,
      entry.propertyPath,
      Array.isArray(entry.fields) && entry.fields[0],
      entry.locationType && entry.location,
      entry.name,
      entry.target,
      entry.path,
    ].find(isText) ?? "";
  return { path: field.startsWith("/") ? fromPointer(field) : fromFieldName(field) };
}

function namesField({ path }: Issue): boolean {
  return path.length > 0;
}

/** `lines[1].sku`, also with the `$.` of a JSON path in front. */
function fromFieldName(field: string): Issue["path"] {
  return field
    .replace(/^\$(?=[.[]|$)/, "")
    .split(/[.[\]]/)
    .filter(Boolean)
    .map(toKey);
}

function isKey(value: unknown): value is string | number {
  return typeof value === "string" || typeof value === "number";
}
