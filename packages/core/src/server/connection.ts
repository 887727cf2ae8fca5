/** The members of the underlying HTTP/1 or HTTP/2 response that core uses. */
export interface Connection {
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  readonly destroyed?: boolean;
  readonly stream?: { readonly destroyed: boolean };
  once(event: "close", listener: () => void): unknown;
  destroy(error?: Error): unknown;
}

const signals = /* @__PURE__ */ new WeakMap<Connection, AbortSignal>();

/**
 * The signal that aborts when a response closes unfinished. The request's own `close` event will
 * not do: it fires as soon as a healthy request's body has been read.
 */
export function signalOf(connection: Connection): AbortSignal {
  const known = signals.get(connection);
  if (known) return known;

  const controller = new AbortController();
  const onClose = () => {
    if (connection.writableEnded) return;
    controller.abort(new DOMException("The response closed before it was finished", "AbortError"));
  };
  if (isClosed(connection)) onClose();
  else connection.once("close", onClose);
  signals.set(connection, controller.signal);
  return controller.signal;
}

/** Whether a response is over: sent, or given up by its caller. */
export function isClosed(connection: Connection): boolean {
  return (connection.stream ?? connection).destroyed === true;
}

/** Only a broken connection can tell the caller that the part it has is not the whole. */
export function breakOff(connection: Connection): void {
  if (connection.writableEnded) return;
  // Without an error, HTTP/2 ends the stream as if all were well. With one, HTTP/1 blames the client.
  connection.destroy(connection.stream && new Error("The response could not be completed"));
}
