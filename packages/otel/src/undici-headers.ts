import { propagation } from "@opentelemetry/api";

/** A request as undici publishes it, for instrumentations to add headers to. */
interface UndiciRequest {
  /** Names and values in turn. Before undici 6 it was text, which is left alone. */
  readonly headers: unknown[] | string;
  addHeader(name: string, value: string): unknown;
}

/** The little that is used of Node, which browsers and workers do not have. */
interface Host {
  readonly process?: {
    getBuiltinModule?(
      id: "node:diagnostics_channel",
    ):
      | { subscribe(name: string, listener: (message: { request: UndiciRequest }) => void): void }
      | undefined;
  };
}

let isWatching = false;

/**
 * An instrumentation of undici, which is also Node's `fetch`, adds its trace headers beside those
 * that a request has. A server joins the two into one that it cannot read. From this call on, the
 * later header replaces the earlier.
 */
export function keepTraceHeadersSingle(): void {
  if (isWatching) return;
  isWatching = true;
  (globalThis as Host).process
    ?.getBuiltinModule?.("node:diagnostics_channel")
    ?.subscribe("undici:request:create", ({ request }) => watch(request));
}

function watch(request: UndiciRequest): void {
  const { headers } = request;
  if (!Array.isArray(headers) || typeof request.addHeader !== "function") return;
  // An instrumentation runs before this if it subscribed first, and otherwise after it.
  dropReplaced(headers);
  const add = request.addHeader.bind(request);
  request.addHeader = (name, value) => {
    const returned = add(name, value);
    dropReplaced(headers);
    return returned;
  };
}

function dropReplaced(headers: unknown[]): void {
  const traceNames = propagation.fields();
  const later = new Map<string, unknown>();
  for (let at = headers.length - 2; at >= 0; at -= 2) {
    const name = String(headers[at]).toLowerCase();
    if (!traceNames.includes(name)) continue;
    const value = headers[at + 1];
    // Baggage is a list that may be joined, so only an exact repeat of it goes.
    const isReplaced = name === "baggage" ? later.get(name) === value : later.has(name);
    if (isReplaced) headers.splice(at, 2);
    else later.set(name, value);
  }
}
