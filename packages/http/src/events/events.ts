import type { AnyResult, Result } from "@turnout/core";
import type { Attempt } from "../call/attempt.js";
import type { Incoming } from "../transport/transport.js";
import { onReturn, openConnection, type Connection } from "./connection.js";
import { reconnecting } from "./reconnect.js";

/** The body as server-sent events. A failure that ends the stream is its last item. */
export function readEvents(attempt: Attempt, response: Incoming): Result<AsyncIterable<AnyResult>> {
  const { call } = attempt;
  // The stream that is being resumed reads this connection itself.
  if (call.position) return openConnection(attempt, response, call.position);

  const position = { events: 0 };
  return openConnection(attempt, response, position).map((first) => {
    const events = call.options.reconnect ? reconnecting(first, call, position) : first;
    return onReturn(withFailureLast(events), () => void events.return());
  });
}

async function* withFailureLast(events: Connection): Connection {
  const failure = yield* events;
  if (failure) yield failure;
}
