import { emptyStatusOf, repliesOf, type Endpoint } from "../contract/endpoint.js";
import { payloadOf } from "../contract/payload.js";
import { isRedirect, type ReplyDefinition } from "../contract/replies.js";
import { producesNothing } from "../schema/absence.js";
import { fieldsOf } from "../schema/fields.js";
import { sentSideOf } from "../schema/wire.js";
import { componentName } from "./component-name.js";
import type { Components } from "./components.js";
import { describeContent } from "./content.js";
import { describeSchema } from "./describe-schema.js";
import { examplesOf, sentOutput } from "./examples.js";

const TEXT = { type: "string" };
const LOCATION = { Location: { description: "Where to find it, if the reply says", schema: TEXT } };
const REDIRECT = { Location: { description: "Where to go", required: true, schema: TEXT } };
const REPLAYED = {
  "Idempotent-Replayed": { description: "true, if this repeats an earlier answer", schema: TEXT },
};
const CACHING = {
  ETag: { description: "Send it back in If-None-Match", schema: TEXT },
  "Cache-Control": { description: "Who may keep the reply, and for how long", schema: TEXT },
};

/** The responses of an operation below status 400. */
export function describeSuccesses(
  endpoint: Endpoint,
  components: Components,
): Record<number, object> {
  const { output } = endpoint.definition;
  const responses: Record<number, object> = {};
  if (output && producesNothing(output)) {
    const status = emptyStatusOf(endpoint);
    responses[status] = describeReply(endpoint, status, {}, components);
  }
  for (const [status, reply] of repliesOf(endpoint)) {
    responses[status] = describeReply(endpoint, status, reply, components);
    if (isCached(endpoint, status, reply)) {
      responses[304] = {
        description: "The reply named in If-None-Match still holds",
        headers: CACHING,
      };
    }
  }
  return responses;
}

function isCached({ cache }: Endpoint, status: number, { body }: ReplyDefinition): boolean {
  return cache !== false && status === 200 && body !== undefined;
}

function describeReply(
  endpoint: Endpoint,
  status: number,
  reply: ReplyDefinition,
  components: Components,
): object {
  const { name, definition } = endpoint;
  const { body, description } = reply;
  const subject = definition.replies ? `${name}.replies.${status}` : `${name}.output`;
  const headers = {
    ...(isCached(endpoint, status, reply) && CACHING),
    ...(isRedirect(status) ? REDIRECT : (status === 201 || status === 202) && LOCATION),
    ...(definition.idempotencyKey && REPLAYED),
    ...describeHeaders(reply, `${subject}.headers`, components),
  };
  const examples = examplesOf(endpoint, (example) =>
    body && (example.status ?? endpoint.status) === status ? sentOutput(example, body) : undefined,
  );
  return {
    description:
      description ?? (isRedirect(status) ? "Redirect" : body ? "Success" : "Success, with no body"),
    headers: Object.keys(headers).length > 0 ? headers : undefined,
    content: body && describeContent(payloadOf(body), "reply", subject, components, examples),
  };
}

function describeHeaders(
  { headers, cookies }: ReplyDefinition,
  subject: string,
  components: Components,
): Record<string, object> {
  const described: Record<string, object> = {};
  if (headers) {
    const side = sentSideOf(headers);
    const root = describeSchema(headers, "sent", subject);
    for (const [name, { schema, required }] of fieldsOf(root)) {
      described[/^location$/i.test(name) ? "Location" : name] = {
        description: schema.description,
        required,
        schema: components.adopt(schema, root, side, componentName(...subject.split("."), name)),
      };
    }
  }
  if (cookies) {
    const description = `May set or remove these cookies: ${Object.keys(cookies).join(", ")}`;
    described["Set-Cookie"] = { description, schema: TEXT };
  }
  return described;
}
