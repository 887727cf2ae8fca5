import {
  CancelledError,
  CombinedError,
  DependencyError,
  ForbiddenError,
  NotFoundError,
  RateLimitedError,
  TimeoutError,
  UnauthorizedError,
  UnavailableError,
  UnexpectedError,
  ValidationError,
  type ErrorClass,
} from "@turnout/core";
import type { ProblemOptions } from "@turnout/core/http";
import type { Endpoint } from "../contract/endpoint.js";
import type { JsonSchema } from "../schema/json-schema.js";
import type { Components } from "./components.js";
import { forecast } from "./forecast.js";
import { anyProblem, problemOf } from "./problem-schemas.js";

/** One class for each kind that a handler may return undeclared. */
const INFRASTRUCTURE = [
  RateLimitedError,
  CancelledError,
  UnexpectedError,
  DependencyError,
  UnavailableError,
  TimeoutError,
];
/** What adapters answer by themselves, for a malformed or oversized request or for a throw. */
const ADAPTER_STATUSES = [400, 413, 414, 415, 500];

/** The failures of an operation: a response for each known status, and `default` for the rest. */
export function describeFailures(
  endpoint: Endpoint,
  components: Components,
  options: ProblemOptions,
): Record<string, object> {
  const failures = errorsOf(endpoint).map((errorClass) => {
    const expected = forecast(errorClass, options);
    const schema = problemOf(errorClass, expected, components);
    return { code: errorClass.code, status: expected.status, schema };
  });
  // At these statuses, problems turn up that no contract declares.
  const open = [
    ...ADAPTER_STATUSES,
    ...INFRASTRUCTURE.map((kind) => forecast(kind, options).status),
  ];

  const responses: Record<string, object> = {};
  for (const status of new Set([...failures.map((failure) => failure.status), undefined])) {
    // An error whose status depends on its data can come with any of them.
    const possible = failures.filter((failure) => (failure.status ?? status) === status);
    const isOpen = status === undefined || open.includes(status);
    const schemas = possible
      .map(({ schema }) => schema)
      .concat(isOpen ? anyProblem(components) : []);
    const names = possible.map(({ code }) => code).concat(isOpen ? "another failure" : []);
    responses[status ?? "default"] = {
      description: possible.length > 0 ? names.join(", or ") : "Any other failure",
      content: { "application/problem+json": { schema: oneOrAny(schemas) } },
    };
  }
  return responses;
}

/** The declared errors, and those that serving the endpoint can add. */
function errorsOf({ errors, anonymous, roles, policies, definition }: Endpoint): ErrorClass[] {
  const { params, query, headers, body, output } = definition;
  const declares = ({ code }: ErrorClass) => errors.some((declared) => declared.code === code);
  const looksUp = params ?? errors.find((declared) => declared.definition.kind === "not-found");
  const added = [
    !anonymous && UnauthorizedError,
    roles.length + policies.length > 0 && ForbiddenError,
    // A handler may return `none`.
    output && looksUp && NotFoundError,
    (params ?? query ?? headers ?? body ?? declares(CombinedError)) && ValidationError,
  ];
  return [
    ...errors,
    ...added.flatMap((candidate) => (candidate && !declares(candidate) ? candidate : [])),
  ];
}

function oneOrAny(schemas: readonly JsonSchema[]): JsonSchema | undefined {
  return schemas.length === 1 ? schemas[0] : { anyOf: schemas };
}
