import { none, ok, some, type AnyResult } from "@turnout/core";
import type { Attempt } from "../call/attempt.js";
import { readEvents } from "../events/events.js";
import { readValue } from "../response/read-value.js";
import { toStream } from "../response/stream.js";
import { toResponse } from "../response/to-response.js";
import type { Incoming } from "../transport/transport.js";

/** Only a caller who sees the status, and expects no schema, can tell a 3xx from a value. */
export function isSuccess(status: number, { call: { options }, redirect }: Attempt): boolean {
  if (status < 300) return status >= 200;
  const seesStatus = options.as === "response" || (options.withResponse && !options.schema);
  return Boolean(seesStatus) && (status === 304 || (status < 400 && redirect === "manual"));
}

/** The value of a successful response, in the form that the call asked for. */
export function readSuccess(attempt: Attempt, response: Incoming): AnyResult | Promise<AnyResult> {
  const { as = "json", optional, maxBodyBytes } = attempt.call.options;
  const present = (value: unknown) => ok(optional ? some(value) : value);

  if (optional && response.status === 204) {
    attempt.release();
    return ok(none);
  }
  if (as === "events") return readEvents(attempt, response).andThen(present);
  if (as === "stream") return present(toStream(attempt, response, maxBodyBytes));
  if (as === "response")
    return present(toResponse(attempt, response, toStream(attempt, response, maxBodyBytes)));

  const reading = readValue(attempt, response);
  if (!optional) return reading;
  // A body that was not read is not one that is missing.
  const isRead = as !== "none" && response.status < 300;
  return reading.then((read) =>
    read.map((value) => (isRead && value == null ? none : some(value))),
  );
}
