import {
  err,
  NotFoundError,
  ok,
  Option,
  UnexpectedError,
  type AwaitableResult,
  type Result,
} from "@turnout/core";
import { isReply, reply, type Reply, type ReplyInit } from "@turnout/core/http";
import { validate, type StandardSchema } from "@turnout/core/schema";
import { emptyStatusOf, type Endpoint } from "../contract/endpoint.js";

/**
 * What is sent for a value: only what the `output` schema makes of it. A filter's value is laid
 * over the `inner` reply that the filter was given, whose value is not put through the schema twice.
 */
export async function toReply(
  endpoint: Endpoint,
  value: unknown,
  inner?: Reply,
  init: ReplyInit | undefined = inner,
): Promise<Result<Reply>> {
  if (inner && value === inner) return ok(inner);
  if (Option.isOption(value)) {
    return value.some ? toReply(endpoint, value.value, inner, init) : err(new NotFoundError());
  }
  if (isReply(value)) {
    if (value.as === "unchanged") return ok(value);
    if (value.as === "raw") {
      throw new TypeError(
        `${endpoint.name} returned a rawReply, which no schema can check. Serve it from a plain route`,
      );
    }
    const headers = { ...init?.headers, ...value.headers };
    return toReply(endpoint, value.value, inner, { status: value.status ?? init?.status, headers });
  }

  const checked = inner && value === inner.value ? ok(value) : await checkOutput(endpoint, value);
  return checked.map((body) => {
    const usual = body === undefined ? emptyStatusOf(endpoint) : endpoint.status;
    return reply(body, { status: init?.status ?? usual, headers: init?.headers });
  });
}

/** Passed on as it is, the `ValidationError` would blame the caller with a 422. */
function checkOutput(
  { name, definition }: Endpoint,
  value: unknown,
): AwaitableResult<unknown, UnexpectedError> {
  if (!definition.output) return ok(undefined);
  return validate(definition.output, value).mapErr(
    (cause) =>
      new UnexpectedError(`The output of ${name} does not fit its schema: ${cause.message}`, {
        cause,
      }),
  );
}

/** Unlike those of zod and valibot, ArkType's objects keep undeclared keys unless told otherwise. */
export function withStrippingOutput(endpoint: Endpoint): Endpoint {
  const { definition } = endpoint;
  const ark = definition.output as
    { onDeepUndeclaredKey?(rule: "delete"): StandardSchema } | undefined;
  const output = ark?.onDeepUndeclaredKey?.("delete");
  return output ? { ...endpoint, definition: { ...definition, output } } : endpoint;
}
