import type { Bytes } from "../response/bytes.js";

/** The part of `fetch` that the client uses. The global `fetch` and undici's both match it. */
export type Fetch = (url: string, init: FetchInit) => Promise<FetchResponse>;

/** Members of `fetch`'s second argument that the client does not set itself, such as `credentials`. */
export type FetchOptions = Omit<RequestInit, OwnMember> & {
  readonly [Name in OwnMember]?: never;
} & {
  /** What a platform or a framework adds, such as Next's `next`. */
  readonly [name: string]: unknown;
};

type OwnMember = "method" | "headers" | "body" | "signal" | "redirect";

export type FetchInit = {
  method: string;
  headers: Record<string, string>;
  signal: AbortSignal;
  redirect: "manual" | "follow";
  body?: string | Bytes | Blob | ReadableStream<Uint8Array>;
  duplex?: "half";
};

export type FetchResponse = {
  readonly status: number;
  readonly statusText: string;
  readonly url: string;
  readonly redirected: boolean;
  readonly headers: { get(name: string): string | null };
  readonly body?: { getReader(): BodyReader } | null | undefined;
  arrayBuffer?(): Promise<ArrayBuffer>;
  text?(): Promise<string>;
};

export type BodyReader = {
  read(): Promise<{ value?: unknown }>;
  cancel(): Promise<void>;
};
