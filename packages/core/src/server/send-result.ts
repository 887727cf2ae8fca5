import { NotFoundError } from "../errors/built-in.js";
import { expectResult } from "../outcomes/expect-result.js";
import type { Answer } from "./answer.js";
import { isClosed, signalOf, type Connection } from "./connection.js";
import type { Origin } from "./failure.js";
import { isSource, openStream, release, type Source } from "./stream.js";
import { answerSuccess, type Sending } from "./success.js";

/** One response, and what becomes of its failures: a `Responder`'s problem, or a `Delegator`'s exception. */
export interface Outlet extends Sending {
  readonly connection: Connection;
  send(answer: Answer): void;
  fail(error: unknown, origin: Origin): void;
  /** For a failure that no error response can follow. */
  failLate(error: unknown): void;
}

/** Sends a success, and gives anything else to the outlet as a failure. */
export function sendResult(outcome: unknown, outlet: Outlet): void {
  try {
    const result = expectResult(outcome, "What a handler returns");
    if (!result.ok) return outlet.fail(result.error, "result");
    const answer = answerSuccess(result.value, outlet);
    if (answer === undefined) outlet.fail(new NotFoundError(), "result");
    else if (outlet.connection.headersSent) release(answer.body);
    else if (isSource(answer.body)) sendStream(answer, answer.body, outlet);
    else outlet.send(answer as Answer);
  } catch (thrown) {
    outlet.fail(thrown, "sending");
  }
}

function sendStream(answer: Answer<Source>, source: Source, outlet: Outlet): void {
  const { connection } = outlet;
  const send = (body: ReadableStream<Uint8Array>) => outlet.send({ ...answer, body });
  const signal = signalOf(connection);
  const fail = (error: unknown) => signal.aborted || outlet.fail(error, "sending");
  // The headers may not be out yet, but a success is on its way and no problem can overtake it.
  const onBreak = (error: unknown) =>
    connection.headersSent || signal.aborted ? fail(error) : outlet.failLate(error);
  openStream(source, signal, { onBreak })
    .then((body) => (connection.headersSent || isClosed(connection) ? release(body) : send(body)))
    .catch(fail);
}
