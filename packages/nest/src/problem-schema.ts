import { ValidationError, type ErrorClass } from "@turnout/core";
import { trySync, type Forecast } from "@turnout/core/integration";

/** The part of Standard JSON Schema that is used. */
interface Describable {
  readonly jsonSchema?: { output(options: { target: string }): object };
}

const TEXT = { type: "string" };
const ISSUES = {
  type: "array",
  items: {
    type: "object",
    properties: { pointer: TEXT, detail: TEXT, code: TEXT, in: TEXT },
    required: ["pointer", "detail"],
  },
};

/** The schema of one error's problem in OpenAPI 3.0, which is what @nestjs/swagger writes. */
export function problemSchema(errorClass: ErrorClass, { status, showsData }: Forecast): object {
  const { code } = errorClass;
  return {
    title: code,
    type: "object",
    properties: {
      type: TEXT,
      title: TEXT,
      status: { type: "integer", ...(status !== undefined && { enum: [status] }) },
      detail: TEXT,
      instance: TEXT,
      code: { ...TEXT, enum: [code] },
      traceId: TEXT,
      ...(showsData !== "never" && factsOf(errorClass)),
    },
    required: ["type", "title", "status", "detail", "code"],
  };
}

function factsOf({ code, definition: { schema, message } }: ErrorClass): object {
  if (code === ValidationError.code) return { errors: ISSUES, errorsOmitted: { type: "integer" } };
  if (schema === undefined) return typeof message === "function" ? { data: {} } : {};
  const { jsonSchema } = schema["~standard"] as Describable;
  const data = trySync(() => jsonSchema?.output({ target: "openapi-3.0" })).unwrapOr(undefined);
  // Its references would point into the whole document, so such a schema is left open.
  return { data: data === undefined || JSON.stringify(data).includes('"$ref"') ? {} : data };
}
