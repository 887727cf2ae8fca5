import { BadRequestError, err, ok, type AwaitableResult, type Policy } from "@turnout/core";
import { rawReply, type Reply } from "@turnout/core/http";
import { repliesOf, type Endpoint } from "../contract/endpoint.js";
import { KEY_HEADER, MAX_KEY_LENGTH } from "../contract/idempotency.js";
import { isStreamed, payloadOf } from "../contract/payload.js";
import { afterOk } from "../eventually.js";
import type { Refuse } from "../refuse.js";
import type { AnyCaller } from "./access.js";
import type { FilterContext } from "./filters.js";
import type { SignalSource } from "./handler-call.js";

/** Calls `handle` once for a request's key. Its signal, if given, does not follow the caller. */
export type OnceRunner = (
  context: FilterContext<AnyCaller>,
  handle: (detached?: SignalSource) => AwaitableResult<Reply>,
) => AwaitableResult<Reply>;

const KEY = new RegExp(`^[ -~]{1,${MAX_KEY_LENGTH}}$`);
const BAD_KEY = `Send an Idempotency-Key header of 1 to ${MAX_KEY_LENGTH} ASCII characters, such as a UUID`;

export function onceRunnerOf(
  endpoint: Endpoint,
  policy: Policy | undefined,
  refuse: Refuse,
): OnceRunner | undefined {
  const { method, path, errors, definition } = endpoint;
  if (!definition.idempotencyKey) return undefined;
  if (method === "GET") refuse("a GET request is already safe to repeat. Leave out idempotencyKey");
  const kinds = repliesOf(endpoint).map(([, { body }]) => body && payloadOf(body).kind);
  if (kinds.includes("stream") || kinds.includes("events")) {
    refuse("a stream or events cannot be replayed. Leave out idempotencyKey, or use media.bytes");
  }
  if (definition.body && isStreamed(payloadOf(definition.body))) {
    refuse("a streamed upload cannot be compared with an earlier one. Leave out idempotencyKey");
  }
  if (policy === undefined) {
    refuse("it has idempotencyKey, so implement needs runOnce: runOnce() of @turnout/resilience");
  }

  return ({ caller, request, input }, handle) => {
    const header = request.headers[KEY_HEADER];
    if (header === undefined && definition.idempotencyKey === "optional") return handle();
    const key = typeof header === "string" ? unquote(header) : "";
    if (!KEY.test(key)) return err(new BadRequestError(BAD_KEY));
    // Both the key's form and the fingerprint's are stored data.
    return policy.run((attempt) => afterOk(handle(attempt), buffered), {
      key: JSON.stringify([method, path, caller?.id ?? null, key]),
      fingerprint: [input.params, input.query, input.body],
      errors,
      idempotent: false,
    });
  };
}

/** The IETF's draft writes the key as a quoted string, and most clients send it bare. */
function unquote(header: string): string {
  const isQuoted = header.length > 1 && header.startsWith('"') && header.endsWith('"');
  return isQuoted ? header.slice(1, -1).replace(/\\(["\\])/g, "$1") : header;
}

/** A `Blob` is sent as a stream, which can be read only once. */
function buffered(given: Reply): AwaitableResult<Reply> {
  if (!(given.value instanceof ReadableStream)) return ok(given);
  return new Response(given.value)
    .arrayBuffer()
    .then((buffer) => ok(rawReply(new Uint8Array(buffer), given)));
}
