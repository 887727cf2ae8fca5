// In order: "invalid token" is about authentication, and "database timed out" about time.
const SIGNS: readonly (readonly [errorClass: string, sign: RegExp])[] = [
  ["TimeoutError", /\b(timed? ?out|deadline exceeded)\b/],
  ["CancelledError", /\b(aborted|(was|request|operation) cancell?ed)\b|^cancell?ed$/],
  ["RateLimitedError", /\b(rate limit(ed)?|too many requests|throttled)\b/],
  [
    "UnauthorizedError",
    /\b(unauthori[sz]ed|unauthenticated|not (logged|signed) in|(invalid|expired|missing) (token|credentials)|authentication (required|failed))\b/,
  ],
  ["ForbiddenError", /\b(forbidden|(access|permission) denied|not (allowed|permitted))\b/],
  ["NotFoundError", /\b(not found|no such|does(n't| not) exist)\b/],
  ["GoneError", /\b(gone|no longer (exists|available))\b/],
  ["PreconditionFailedError", /\b(precondition|version mismatch)\b/],
  ["ConflictError", /\b(conflicts?|duplicate|already (exists|taken|in use))\b/],
  ["LockedError", /\blocked\b/],
  ["UnavailableError", /\b(unavailable|try again later)\b/],
  ["BadRequestError", /\b(bad request|malformed)\b/],
  ["ValidationError", /\b(invalid|not valid|required|must( not)? be|too (short|long))\b/],
  ["DependencyError", /\b(database|upstream|bad gateway)\b/],
  ["UnexpectedError", /\b(unexpected|internal error)\b/],
];

/** The built-in error class that a message, or a code such as `NOT_FOUND`, speaks of. */
export function impliedErrorClass(text: string): string | undefined {
  const words = text
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[_-]/g, " ")
    .toLowerCase();
  return SIGNS.find(([, sign]) => sign.test(words))?.[0];
}
