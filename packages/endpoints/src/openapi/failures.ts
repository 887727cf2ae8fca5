import {
  BadRequestError,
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
import { forecastProblem } from "@turnout/core/integration";
import { isRestricted, type Endpoint } from "../contract/endpoint.js";
import type { ErrorBodyDefinition } from "../contract/error-body.js";
import { essenceOf, JSON_TYPE } from "../contract/payload.js";
import type { JsonSchema } from "../schema/json-schema.js";
import type { Components } from "./components.js";
import { describeSchema } from "./describe-schema.js";
import { problemOf, undeclaredProblem } from "./problem-schemas.js";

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
const USUAL_CODES = [
  "Request.MalformedUrl",
  "Request.MalformedBody",
  "Request.TooLarge",
  "Request.UnsupportedMediaType",
  "Request.Refused",
];

/** The failures of an operation: a response for each known status, and `default` for the rest. */
export function describeFailures(
  endpoint: Endpoint,
  components: Components,
  options: ProblemOptions,
): Record<string, object> {
  const failures = errorsOf(endpoint).map((errorClass) => {
    const expected = forecastProblem(errorClass, options);
    const schema = () => problemOf(errorClass, expected, components);
    return { code: errorClass.code, status: expected.status, schema };
  });
  // At these statuses, problems turn up that no contract declares.
  const open = [
    ...ADAPTER_STATUSES,
    ...INFRASTRUCTURE.map((kind) => forecastProblem(kind, options).status),
  ];

  const usualCodes = [...INFRASTRUCTURE.map(({ code }) => code), ...USUAL_CODES];
  const ownContent = endpoint.errorBody && describeErrorBody(endpoint.errorBody, components);

  const responses: Record<string, object> = {};
  for (const status of new Set([...failures.map((failure) => failure.status), undefined])) {
    // An error whose status depends on its data can come with any of them.
    const possible = failures.filter((failure) => (failure.status ?? status) === status);
    const isOpen = status === undefined || open.includes(status);
    const schemas = () =>
      possible
        .map(({ schema }) => schema())
        .concat(isOpen ? undeclaredProblem(usualCodes, components) : []);
    const names = possible.map(({ code }) => code).concat(isOpen ? "another failure" : []);
    responses[status ?? "default"] = {
      description: possible.length > 0 ? names.join(", or ") : "Any other failure",
      content: ownContent ?? { "application/problem+json": { schema: oneOrAny(schemas()) } },
    };
  }
  return responses;
}

function describeErrorBody(
  { schema, mediaType = JSON_TYPE }: ErrorBodyDefinition,
  components: Components,
): object {
  const root = describeSchema(schema, "input", "errorBody");
  const adopted = components.adopt(root, root, "input", "ErrorBody");
  const named = adopted.$ref === undefined ? components.addSchema("ErrorBody", adopted) : adopted;
  return { [essenceOf(mediaType)]: { schema: named } };
}

/** The declared errors, and those that serving the endpoint can add. */
function errorsOf(endpoint: Endpoint): ErrorClass[] {
  const { errors, authenticates, definition } = endpoint;
  const { params, query, headers, cookies, body, output, replies } = definition;
  const declares = ({ code }: ErrorClass) => errors.some((declared) => declared.code === code);
  const looksUp = params ?? errors.find((declared) => declared.definition.kind === "not-found");
  const added = [
    definition.idempotencyKey && BadRequestError,
    authenticates && UnauthorizedError,
    isRestricted(endpoint) && ForbiddenError,
    // A handler may return `none`.
    (output ?? replies) && looksUp && NotFoundError,
    (params ?? query ?? headers ?? cookies ?? body ?? declares(CombinedError)) && ValidationError,
  ];
  return [
    ...errors,
    ...added.flatMap((candidate) => (candidate && !declares(candidate) ? candidate : [])),
  ];
}

function oneOrAny(schemas: readonly JsonSchema[]): JsonSchema | undefined {
  return schemas.length === 1 ? schemas[0] : { anyOf: schemas };
}
