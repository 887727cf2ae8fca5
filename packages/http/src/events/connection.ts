import { err, ok, type AnyResult, type Err, type Result } from "@turnout/core";
import { validate } from "@turnout/core/schema";
import type { Attempt } from "../call/attempt.js";
import { NetworkError, type InvalidResponseError } from "../errors/http-error.js";
import { misfitOf } from "../response/misfit.js";
import { hasNoBody } from "../response/read-bytes.js";
import { toStream } from "../response/stream.js";
import type { Incoming } from "../transport/transport.js";
import { EventParser, type ServerEvent, type StreamPosition } from "./event-parser.js";

/** Yields the events of one response, and returns the failure that ended it, if one did. */
export type Connection = AsyncGenerator<AnyResult, Err<unknown> | void, void>;

/** Starts to read a response as server-sent events, and keeps `position` up to date. */
export function openConnection(
  attempt: Attempt,
  response: Incoming,
  position: StreamPosition,
): Result<Connection> {
  const { status } = response;
  const { maxBodyBytes = attempt.call.settings.maxBodyBytes } = attempt.call.options;
  const type = response.header("content-type");
  // Any other body would pass for a stream with no events.
  const isOther =
    status < 300 && !hasNoBody(attempt, response) && !/^\s*text\/event-stream/i.test(type ?? "");
  // A status such as 202 often has no body, whatever its headers say. Only a first byte fails it.
  if (isOther && status === 200) return refuseType(attempt, response);
  position.isOver = isOther || status >= 300 || hasNoBody(attempt, response);

  const reader = toStream(attempt, response).getReader();
  const parser = new EventParser(maxBodyBytes, position);
  let hasLeft = status >= 300;
  const leave = () => {
    hasLeft = true;
    reader.cancel().catch(() => {});
  };

  async function* read(): Connection {
    try {
      while (!hasLeft) {
        const chunk = await reader.read().catch(err);
        if ("error" in chunk) return chunk;
        if (chunk.done) break;
        if (isOther) return refuseType(attempt, response);
        for (const event of parser.read(chunk.value)) {
          if (event === "too-large") {
            const detail = `An event is larger than ${maxBodyBytes} bytes. Raise maxBodyBytes`;
            return attempt.refuseResponse({ reason: event, detail, status });
          }
          yield await check(attempt, response, event);
        }
      }
      const isCut = parser.isInsideEvent && !hasLeft;
      return isCut ? attempt.fail(new NetworkError({ reason: "reset" })) : undefined;
    } finally {
      leave();
    }
  }
  return ok(onReturn(read(), leave));
}

/** A generator's own `finally` is not run before its first read, nor while a read is waiting. */
export function onReturn<Events extends Connection>(events: Events, stop: () => void): Events {
  const finish = events.return.bind(events);
  events.return = () => {
    stop();
    return finish();
  };
  return events;
}

function refuseType(attempt: Attempt, response: Incoming): Err<InvalidResponseError> {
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
  const error = attempt.invalidResponse(misfitOf(response, data, checked.error));
  // Not redacted, so it is kept from loggers and serialisers, which list only enumerable members.
  Object.defineProperty(error.data, "event", { get: () => event });
  return err(error);
}
