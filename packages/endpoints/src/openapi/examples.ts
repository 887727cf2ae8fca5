import { checkOptions, trySync } from "@turnout/core/integration";
import { validateSync, type StandardSchema } from "@turnout/core/schema";
import type { Example } from "../contract/definition.js";
import { repliesOf, type Endpoint } from "../contract/endpoint.js";
import { payloadOf } from "../contract/payload.js";
import { allowing } from "../option-rules.js";
import { refuser, type Refuse } from "../refuse.js";
import { sentSideOf, toWire } from "../schema/wire.js";

const REQUEST_PARTS = ["params", "query", "headers", "cookies", "body"] as const;

/** The Example Objects for one place in an operation, from the examples that have something for it. */
export function examplesOf(
  { definition: { examples = {} } }: Endpoint,
  pick: (example: Example) => unknown,
): object | undefined {
  const found = Object.entries(examples).flatMap(([name, example]) => {
    const value = pick(example);
    return value === undefined
      ? []
      : [[name, { summary: example.summary, value: toWire(value) }] as const];
  });
  return found.length > 0 ? Object.fromEntries(found) : undefined;
}

/** An example's output as it would be sent: with its defaults, and without undeclared members. */
export function sentOutput({ output }: Example, schema: StandardSchema): unknown {
  const { kind, content } = payloadOf(schema);
  if (output === undefined || kind !== "json" || sentSideOf(content) === "input") return output;
  return trySync(() => validateSync(content, output))
    .flatten()
    .unwrapOr(output);
}

/** An example that its schemas refuse would mislead every reader of the document. */
export function checkExamples(endpoint: Endpoint): void {
  const { definition } = endpoint;
  for (const [name, example] of Object.entries(definition.examples ?? {})) {
    const refuse: Refuse = refuser(`toOpenApi: the example "${name}" of ${endpoint.name}`);
    checkOptions(
      example,
      allowing([...REQUEST_PARTS, "summary", "output", "status"]),
      refuse.subject,
    );
    for (const part of REQUEST_PARTS) checkPart(part, example[part], definition[part], refuse);

    const { status = endpoint.status } = example;
    const reply = new Map(repliesOf(endpoint)).get(status);
    if (reply === undefined) refuse(`the endpoint has no reply with the status ${status}`);
    checkPart("output", example.output, reply.body, refuse);
  }
}

function checkPart(
  part: string,
  value: unknown,
  schema: StandardSchema | undefined,
  refuse: Refuse,
) {
  if (value === undefined) return;
  if (schema === undefined) refuse(`it has ${part}, for which the endpoint has no schema`);
  const { kind, content } = payloadOf(schema);
  if (kind !== "json" && kind !== "form" && kind !== "text")
    refuse(`media.${kind} has no examples`);
  // A schema that has to wait cannot be asked here.
  const checked = trySync(() => validateSync(content, value)).unwrapOr(undefined);
  if (checked?.ok === false) refuse(`its ${part} does not fit: ${checked.error.message}`);
}
