/** RFC 9457 problem details. docs/problem-details.md describes what Turnout puts in each member. */
export interface Problem {
  /** A URI that names the problem, or `about:blank` when the status says it all. */
  readonly type: string;
  /** A short summary that is the same for every problem of this type. */
  readonly title: string;
  /** The HTTP status. */
  readonly status: number;
  /** A human-readable explanation of this occurrence. */
  readonly detail?: string;
  /** The path of the request, without its query string. */
  readonly instance?: string;
  /** The error's machine-readable code. */
  readonly code?: string;
  /** The error's data. */
  readonly data?: unknown;
  /** Which strings in `data` encode a `date` or a `bigint`, by JSON Pointer: `#/dueAt`. */
  readonly dataTypes?: Readonly<Record<string, string>>;
  /** What is wrong with each field of the input. */
  readonly errors?: readonly ProblemIssue[];
  /** How many entries were left out of `errors` to limit its size. */
  readonly errorsOmitted?: number;
  /** The id under which the request can be found in traces and logs. */
  readonly traceId?: string;
  /** RFC 9457 lets a problem have any other member. */
  readonly [extension: string]: unknown;
}

/** One entry of a problem's `errors`. */
export interface ProblemIssue {
  /** A JSON Pointer to the field, as a URI fragment: `#/lines/0/quantity`. */
  readonly pointer: string;
  /** A human-readable description of what is wrong. */
  readonly detail: string;
  /** A machine-readable code for what is wrong. */
  readonly code?: string;
  /** The part of the request that `pointer` starts from, when several were checked. */
  readonly in?: "path" | "query" | "header" | "body";
}
