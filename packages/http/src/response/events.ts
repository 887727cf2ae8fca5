import { err, ok, type AnyResult, type Result } from "@turnout/core";
import { validate } from "@turnout/core/schema";
import type { Attempt } from "../call/attempt.js";
import { NetworkError } from "../errors/http-error.js";
import type { Incoming } from "../transport/transport.js";
import { EventParser, type ServerEvent, type StreamFault } from "./event-parser.js";
import { misfitOf } from "./misfit.js";
import { hasNoBody } from "./read-bytes.js";
import { toStream } from "./stream.js";

/** The body as server-sent events. A failure of the stream is its last item. */
export function readEvents(
  attempt: Attempt,
  response: Incoming,
  maxEventBytes: number,
): Result<AsyncIterable<AnyResult>> {
  const { status } = response;
  const type = response.header("content-type");
  // Any other body would pass for a stream with no events.
  const isOther =
    status < 300 && !hasNoBody(attempt, response) && !/^\s*text\/event-stream/i.test(type ?? "");
  // A status such as 202 often has no body, whatever its headers say. Only a first byte fails it.
  if (isOther && status === 200) return refuseType(attempt, response);

  const reader = toStream(attempt, response).getReader();
  const parser = new EventParser(maxEventBytes);
  let hasLeft = status >= 300;
  const leave = () => {
    hasLeft = true;
    reader.cancel().catch(() => {});
  };

  async function* results(): AsyncGenerator<AnyResult, void, void> {
    try {
      while (!hasLeft) {
        const chunk = await reader.read().catch(err);
        if ("error" in chunk) return yield chunk;
        if (chunk.done) break;
        if (isOther) {
          leave();
          return yield refuseType(attempt, response);
        }
        for (const event of parser.read(chunk.value)) {
          if (typeof event === "string") return yield refuse(event);
          yield await check(attempt, response, event);
        }
      }
      if (parser.isInsideEvent && !hasLeft)
        yield attempt.fail(new NetworkError({ reason: "reset" }));
    } finally {
      leave();
    }
  }

  function refuse(reason: StreamFault): AnyResult {
    leave();
    const detail =
      reason === "charset"
        ? "The event stream is not valid UTF-8"
        : `An event is larger than ${maxEventBytes} bytes. Raise maxBodyBytes`;
    return attempt.refuseResponse({ reason, detail, status });
  }

  // The generator's `finally` is not run before its first read, nor while a read is waiting.
  const iterator = results();
  const finish = iterator.return.bind(iterator);
  iterator.return = () => {
    leave();
    return finish();
  };
  return ok(iterator);
}

function refuseType(attempt: Attempt, response: Incoming): Result<never> {
  const type = response.header("content-type") ?? "none";
  return attempt.refuseResponse({
    reason: /html/i.test(type) ? "html" : "schema",
    detail: `The response is not an event stream (content type: ${type})`,
    status: response.status,
  });
}

async function check(attempt: Attempt, response: Incoming, event: ServerEvent): Promise<AnyResult> {
  const { schema, readJson = attempt.call.settings.readJson } = attempt.call.options;
  if (!schema) return ok(event);
  let data;
  try {
    data = readJson(event.data);
  } catch {
    // Streams of JSON have words among it, such as `[DONE]`, and the schema can allow for them.
    data = event.data;
  }
  const checked = await validate(schema, data);
  if (checked.ok) return ok({ ...event, data: checked.value });
  return err(attempt.invalidResponse(misfitOf(response, data, checked.error)));
}
