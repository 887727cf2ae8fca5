import { show } from "../../base/show.js";
import { isErrorKind, isErrorStatus, type ErrorKind } from "../../errors/kind.js";

/** How errors become problems. */
export interface ProblemOptions {
  /** Gives each problem the `type` `<typeBase><code>`, so end it with `/`, `#` or `:`. */
  readonly typeBase?: string | undefined;
  /** Overrides the HTTP status of each error kind. An error with an `httpStatus` keeps that. */
  readonly statusByKind?: Readonly<Partial<Record<ErrorKind, number | undefined>>> | undefined;
  /** Overrides the HTTP status by error code. Takes precedence over every other setting. */
  readonly statusByCode?: Readonly<Record<string, number | undefined>> | undefined;
  /** How many issues, or members of a `CombinedError`, a problem lists. Default: 100. */
  readonly maxIssues?: number | undefined;
}

export const DEFAULT_MAX_ISSUES = 100;

export function checkProblemOptions(options: ProblemOptions): void {
  const { typeBase, statusByKind, statusByCode, maxIssues } = options;
  if (typeBase !== undefined && !(typeof typeBase === "string" && /^\S*[/#:]$/.test(typeBase))) {
    throw new TypeError(`typeBase must be a URI that ends in /, # or :, but is ${show(typeBase)}`);
  }
  if (maxIssues !== undefined && !(Number.isInteger(maxIssues) && maxIssues >= 1)) {
    throw new RangeError(`maxIssues must be a whole number from 1 up, but is ${show(maxIssues)}`);
  }
  for (const kind in statusByKind) {
    if (!isErrorKind(kind)) throw new TypeError(`statusByKind names the unknown kind "${kind}"`);
    checkStatus("statusByKind", kind, statusByKind[kind]);
  }
  for (const code in statusByCode) checkStatus("statusByCode", code, statusByCode[code]);
}

function checkStatus(option: string, key: string, status: unknown): void {
  if (status === undefined || isErrorStatus(status)) return;
  throw new RangeError(`${option}["${key}"] must be from 400 to 599, but is ${show(status)}`);
}
