import type { Bytes } from "../response/bytes.js";

/** As much of `fetch` as the client uses. The platform's fits, and so does undici's. */
export type Fetch = (url: string, init: FetchInit) => Promise<FetchResponse>;

export type FetchInit = {
  method: string;
  headers: Record<string, string>;
  signal: AbortSignal;
  redirect: "manual" | "follow";
  body?: string | Bytes | Blob | ReadableStream<Uint8Array>;
  duplex?: "half";
};

type FetchResponse = {
  readonly status: number;
  readonly statusText: string;
  readonly url: string;
  readonly redirected: boolean;
  readonly headers: { get(name: string): string | null };
  readonly body: { getReader(): BodyReader } | null;
};

export type BodyReader = {
  read(): Promise<{ value?: unknown }>;
  cancel(): Promise<void>;
};
