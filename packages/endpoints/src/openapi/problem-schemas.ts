import { ValidationError, type ErrorClass } from "@turnout/core";
import type { Forecast } from "@turnout/core/integration";
import { producesNothing } from "../schema/absence.js";
import type { JsonSchema } from "../schema/json-schema.js";
import { componentName } from "./component-name.js";
import type { Components } from "./components.js";
import { describeSchema } from "./describe-schema.js";

const text = (description: string) => ({ type: "string", description });

const MEMBERS = {
  type: text("A URI that names the problem, or about:blank"),
  title: text("A short summary of this type of problem"),
  status: { type: "integer", minimum: 400, maximum: 599 },
  detail: text("What happened this time, for people"),
  instance: text("The path of the request"),
  code: text("What happened, for programs"),
  traceId: text("The id of the request in traces and logs"),
};
const REQUIRED = ["type", "title", "status", "detail", "code"];

const ISSUE = {
  type: "object",
  properties: {
    pointer: text("A JSON Pointer to the field, as a URI fragment"),
    detail: text("What is wrong, for people"),
    code: text("What is wrong, for programs"),
    in: { ...text("The part of the request"), enum: ["path", "query", "header", "body"] },
  },
  required: ["pointer", "detail"],
};
const ISSUES = {
  errors: { type: "array", items: ISSUE },
  errorsOmitted: { type: "integer", description: "How many issues were left out of errors" },
};

/**
 * The schema of a problem that an endpoint does not declare, which may have any code. A discriminator
 * validates nothing, but code generators take its codes for the type of `code`. Without it that
 * would be `string`, and comparing it would no longer narrow a failure to a declared one.
 */
export function undeclaredProblem(
  usualCodes: readonly string[],
  components: Components,
): JsonSchema {
  const problem = anyProblem(components);
  const mapping = Object.fromEntries(usualCodes.map((code) => [code, problem.$ref]));
  return components.addSchema("UndeclaredProblem", {
    description:
      "A failure that the operation does not declare. It may have a code that is not listed",
    oneOf: [problem],
    discriminator: { propertyName: "code", mapping },
  });
}

function anyProblem(components: Components): JsonSchema {
  return components.addSchema("Problem", {
    type: "object",
    description: "RFC 9457 problem details",
    properties: { ...MEMBERS, data: {}, ...ISSUES },
    required: REQUIRED,
  });
}

/** The schema of one error's problem, with its literal code and its data. */
export function problemOf(
  errorClass: ErrorClass,
  { status, showsData }: Forecast,
  components: Components,
): JsonSchema {
  const { code, definition } = errorClass;
  const facts = showsData === "never" ? undefined : factsOf(errorClass, components);
  return components.addSchema(componentName(code, "problem"), {
    type: "object",
    description: definition.title,
    properties: {
      ...MEMBERS,
      ...(status !== undefined && { status: { type: "integer", const: status } }),
      code: { type: "string", const: code },
      ...facts?.properties,
    },
    required: [...REQUIRED, ...(showsData === "always" ? (facts?.required ?? []) : [])],
  });
}

function factsOf({ code, definition }: ErrorClass, components: Components): JsonSchema {
  if (code === ValidationError.code) return { properties: ISSUES, required: ["errors"] };
  const { schema, message } = definition;
  // Core's own schemas are bare guards.
  if (schema === undefined || schema["~standard"].vendor === "turnout") {
    return typeof message === "function" ? { properties: { data: {} } } : {};
  }
  const root = describeSchema(schema, "output", `${code}.schema`);
  return {
    properties: { data: components.adopt(root, root, "output", componentName(code, "data")) },
    required: producesNothing(schema) ? [] : ["data"],
  };
}
