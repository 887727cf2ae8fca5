import type { FetchOptions } from "./fetch.js";

/** How a client reaches the network, when not through `fetch`. `undiciTransport` makes one. */
export interface Transport {
  /** Closes the transport's own connections, once the requests on them have ended. */
  close(): Promise<void>;
  /** @internal */
  readonly send: Send;
}

/** Reports a call's upload and download progress. Create it with `trackProgress`. */
export interface Progress {
  /** A brand, so that other objects do not match this type. */
  readonly "~progress": true;
  /** @internal */
  readonly watch: (send: Send) => Send;
}

/** Sends one request, and follows no redirect. */
export type Send = (request: Outgoing, options: SendOptions) => Exchange;

export interface SendOptions {
  /** The client enforces it. A transport only keeps its own limits from being shorter. */
  readonly timeoutMs: number;
  /** The mini client has no redirect logic of its own, and always leaves it to `fetch`. */
  readonly redirect: RedirectMode | "by-fetch";
  readonly fetchOptions: FetchOptions | undefined;
}

/** What to do about a redirect, as in `fetch`: follow it, hand it to the caller, or fail. */
export type RedirectMode = "follow" | "manual" | "error";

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
  /** The whole body in place of reading it, if it has already arrived, as a short one often has. */
  readonly takeWhole?: (() => Uint8Array | undefined) | undefined;
}
