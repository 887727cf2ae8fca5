import { emptyStatusOf, type Endpoint } from "../contract/endpoint.js";
import { producesNothing } from "../schema/absence.js";
import type { Components } from "./components.js";
import { componentName, describeSchema } from "./describe-schema.js";

const TEXT = { type: "string" };
const LOCATION = { Location: { description: "Where to find it, if the reply says", schema: TEXT } };
const CACHING = {
  ETag: { description: "Send it back in If-None-Match", schema: TEXT },
  "Cache-Control": { description: "Who may keep the reply, and for how long", schema: TEXT },
};

/** The responses of an operation below status 400. */
export function describeSuccesses(
  endpoint: Endpoint,
  components: Components,
): Record<number, object> {
  const { name, status, cache, definition } = endpoint;
  const { output } = definition;
  const headers = status === 201 || status === 202 ? LOCATION : undefined;
  const empty = { [emptyStatusOf(endpoint)]: { description: "Success, with no body", headers } };
  if (!output) return empty;

  const root = describeSchema(output, "output", `${name}.output`);
  const schema = components.adopt(root, root, "output", componentName(name, "output"));
  return {
    ...(producesNothing(output) && empty),
    [status]: {
      description: "Success",
      headers: cache ? CACHING : headers,
      content: { "application/json": { schema } },
    },
    ...(cache && {
      304: { description: "The reply named in If-None-Match still holds", headers: CACHING },
    }),
  };
}
