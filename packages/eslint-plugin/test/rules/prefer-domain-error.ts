import { suggests, testRule } from "../rule-cases.js";

const implies = ([text, errorClass]) => ({
  code: `import { err } from "@turnout/core"; err(«"${text}"»);`,
  suggestions: [
    `import { err, ${errorClass} } from "@turnout/core"; err(new ${errorClass}("${text}"));`,
  ],
});

testRule("prefer-domain-error", {
  valid: [
    "err(new NotFoundError('No such user')); err({ code: 'NotFound' }); err(404); ok('not found');",
    "class Late extends Error {} err(new Late());",
    "function fail<E extends string>(error: E, other: unknown) { return flag ? err(error) : err(other); }",
    "function forward(result: Result<number, string>) { return result.ok ? result : err(result.error); }",
    "import { err } from 'neverthrow'; err('not found');",
    "errAsync(new NotFoundError());",
  ],
  invalid: [
    suggests("find(id).andThen(() => err(«'No such user'»));", "new NotFoundError('No such user')"),
    suggests("errAsync(«'No such user'»);", "new NotFoundError('No such user')"),
    ...Object.entries({
      "The database timed out": "TimeoutError",
      "The request was cancelled": "CancelledError",
      "Too many requests": "RateLimitedError",
      "Invalid token": "UnauthorizedError",
      "Access denied": "ForbiddenError",
      USER_NOT_FOUND: "NotFoundError",
      "This offer is no longer available": "GoneError",
      versionMismatch: "PreconditionFailedError",
      "The name is already taken": "ConflictError",
      "The account is locked": "LockedError",
      "Service unavailable": "UnavailableError",
      "Malformed JSON": "BadRequestError",
      "A name is required": "ValidationError",
      "The database failed": "DependencyError",
      "Unexpected state": "UnexpectedError",
    }).map(implies),
    suggests("err(«`User ${id} not found`»);", "new NotFoundError(`User ${id} not found`)"),
    suggests("err(«'No such user: ' + id»);", "new NotFoundError('No such user: ' + id)"),
    suggests(
      "err(«new Error('Duplicate', { cause: id })»);",
      "new ConflictError('Duplicate', { cause: id })",
    ),
    suggests(
      "const get = (): Result<User, Error> => err(«Error('Not found')»);",
      "new NotFoundError('Not found')",
    ),
    suggests(
      "const get = (): Result<User> => err(«'Not found'»);",
      "new NotFoundError('Not found')",
    ),
    {
      code: "const get = (): Result<User, string> => err(«'Not found'»);",
      message: /NotFoundError/,
    },
    { code: "err(«'The door is unlocked'»);", message: /^A string.*defineError/ },
    { code: "err(«new TypeError()»);", message: /^A bare `Error`/ },
    "err(«id»);",
    "import { err as fail } from '@turnout/core'; class NotFoundError {} fail(«'Not found'»);",
  ],
});
