/** How a client reaches the network, when not through `fetch`. `undiciTransport` makes one. */
export interface Transport {
  /** Closes the transport's own connections, once the requests on them have ended. */
  close(): Promise<void>;
  /** @internal */
  readonly send: Send;
}

/** Sends one request, and follows no redirect. */
export type Send = (request: Outgoing) => Exchange;

export type OutgoingBody = string | Uint8Array | Blob | FormData | ReadableStream<Uint8Array>;

export interface Outgoing {
  readonly method: string;
  readonly url: URL;
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  readonly body: OutgoingBody | undefined;
}

export interface Exchange {
  readonly response: Promise<Incoming>;
  /** Gives up the exchange at any stage, and frees its connection. Harmless after its end. */
  abort(): void;
}

export interface Incoming {
  readonly status: number;
  readonly statusText: string;
  /** Where the response came from, when a browser followed redirects by itself. */
  readonly redirectedTo?: string | undefined;
  header(name: string): string | undefined;
  allHeaders(): Headers;
  /** The next chunk of the body, decompressed, or `undefined` at its end. */
  read(): Promise<Uint8Array | undefined>;
}
