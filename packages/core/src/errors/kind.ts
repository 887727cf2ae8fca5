/** The HTTP status of each kind. */
export const STATUS_BY_KIND = {
  "bad-request": 400,
  unauthorized: 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  gone: 410,
  "precondition-failed": 412,
  validation: 422,
  business: 422,
  locked: 423,
  "rate-limited": 429,
  cancelled: 499,
  unexpected: 500,
  dependency: 502,
  unavailable: 503,
  timeout: 504,
} as const;

/** The category of an error. It decides the HTTP status, the log level and whether to retry. */
export type ErrorKind = keyof typeof STATUS_BY_KIND;

export function isErrorKind(value: unknown): value is ErrorKind {
  return typeof value === "string" && Object.hasOwn(STATUS_BY_KIND, value);
}

export function isErrorStatus(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 400 && (value as number) <= 599;
}
