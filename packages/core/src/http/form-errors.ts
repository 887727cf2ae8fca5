import { isDomainError, isResult } from "../base/brand.js";
import { isObject } from "../base/shapes.js";
import { isServerError, membersOf } from "../errors/classify.js";
import { formatPath, hasIssues, type Issue } from "../errors/validation-error.js";
import { fromPointer } from "./pointer.js";
import { WITHHELD } from "./problem-parts.js";

/** The messages of an error, grouped by field for a form to show. */
export interface FormErrors<Field extends string = string> {
  /** The messages of each field that has any, by its name: `lines.0.count`. */
  readonly fields: { [Name in Field]?: string[] };
  /** The messages that belong to no field. */
  readonly form: string[];
}

/** The options of `formErrors`. */
export interface FormErrorsOptions<Field extends string = string> {
  /**
   * The names of the form's fields, written as `lines.0.count` or as `lines[0].count`. A message
   * about any other field goes to the field that contains it, or else to `form`.
   */
  readonly fields?: readonly Field[] | undefined;
}

/** Keeps the search for a containing field linear, however long a path a response names. */
const MAX_FIELD_DEPTH = 32;

/**
 * Groups the messages of a domain error, a client's error or a problem by field. A server error
 * gives only a fixed text, and `null` or `undefined` gives no messages.
 *
 * @example
 * const { fields, form } = formErrors(error, { fields: ["email", "age"] });
 * fields.email; // ["Not an address"]
 */
export function formErrors<const Field extends string = string>(
  error: unknown,
  options: FormErrorsOptions<Field> = {},
): FormErrors<NoInfer<Field>> {
  if (isResult(error)) throw new TypeError("formErrors takes an error: pass result.error");
  const known = options.fields && new Set<string>(options.fields);
  // A Map, because the names come from a response and may be `__proto__`.
  const fields = new Map<string, Set<string>>();
  const form = new Set<string>();

  for (const issue of error == null ? [] : issuesOf(error)) {
    const { path, message } = issue;
    const field = fieldOf(issue, known);
    if (field !== undefined) fields.set(field, (fields.get(field) ?? new Set()).add(message));
    else form.add(path.length > 0 ? `${formatPath(path)}: ${message}` : message);
  }
  const lists = Array.from(fields, ([name, messages]) => [name, [...messages]]);
  return { fields: Object.fromEntries(lists) as FormErrors<Field>["fields"], form: [...form] };
}

function fieldOf({ path, in: part }: Issue, known: Set<string> | undefined): string | undefined {
  // Nobody types a header or a path parameter into a form.
  if (path.length === 0 || part === "header" || part === "path") return undefined;
  if (known === undefined) return path.join(".");
  for (let length = Math.min(path.length, MAX_FIELD_DEPTH); length > 0; length--) {
    const start = path.slice(0, length);
    const field = [start.join("."), formatPath(start)].find((name) => known.has(name));
    if (field !== undefined) return field;
  }
  return undefined;
}

/** At least one, so that no failure looks like a success. */
function issuesOf(error: unknown): readonly Issue[] {
  const members = membersOf(error);
  if (members) return members.flatMap(issuesOf);
  if (!isDomainError(error)) return isProblem(error) ? issuesOfProblem(error) : general(WITHHELD);

  const { code, data, message, expose } = error;
  if (code === "Http.Status" && isObject(data) && isProblem(data.problem)) {
    // From 500 up, the text may be a proxy's page or another framework's stack.
    return Number(data.status) < 500 ? issuesOfProblem(data.problem) : general(WITHHELD);
  }
  if (!(expose ?? !isServerError(error))) return general(WITHHELD);
  const isValidation = code === "Validation" && hasIssues(data) && data.issues.length > 0;
  return isValidation ? data.issues : general(message);
}

function issuesOfProblem(problem: Record<string, unknown>): readonly Issue[] {
  const { code, data, errors, detail, title } = problem;
  const members = code === "Combined" && isObject(data) ? objectsIn(data.errors) : [];
  // Members are sent flat, so a nested list is not followed.
  if (members.length > 0) {
    return members.flatMap((member) => issuesOfProblem({ ...member, data: undefined }));
  }
  const issues = objectsIn(errors).flatMap(({ pointer, detail: message, in: part }) =>
    isText(message)
      ? ({ path: isText(pointer) ? fromPointer(pointer) : [], message, in: part } as Issue)
      : [],
  );
  return issues.length > 0 ? issues : general([detail, title].find(isText) ?? WITHHELD);
}

/** Exceptions have a `status` too, and a driver's may have a `detail` that quotes a row. */
function isProblem(value: unknown): value is Record<string, unknown> {
  return (
    isObject(value) &&
    !(value instanceof Error) &&
    (isText(value.title) || isText(value.type) || typeof value.status === "number")
  );
}

function general(message: string): Issue[] {
  return [{ path: [], message }];
}

function objectsIn(list: unknown): Record<string, unknown>[] {
  return Array.isArray(list) ? list.filter(isObject) : [];
}

function isText(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}
