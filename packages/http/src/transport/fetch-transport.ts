import { encodeForm, isStream } from "../request/body.js";
import { mayCrossOrigins } from "../request/headers.js";
import { pageUrl } from "../request/url.js";
import type { BodyReader, Fetch, FetchInit, FetchResponse } from "./fetch.js";
import type { Exchange, Incoming, Outgoing, Send, SendOptions } from "./transport.js";

export function fetchTransport(customFetch?: Fetch): Send {
  return (request, options) => new FetchExchange(request, options, customFetch);
}

class FetchExchange implements Exchange {
  declare readonly response: Promise<Incoming>;
  readonly #controller = new AbortController();
  #reader: BodyReader | undefined;

  constructor(request: Outgoing, options: SendOptions, customFetch: Fetch | undefined) {
    this.response = this.#send(request, options, customFetch);
  }

  abort(): void {
    if (this.#reader) this.#reader.cancel().catch(() => {});
    else this.#controller.abort();
  }

  async #send(
    request: Outgoing,
    { redirect, fetchOptions }: SendOptions,
    customFetch: Fetch | undefined,
  ): Promise<Incoming> {
    // Another copy of fetch does not know this realm's FormData, and would send "[object FormData]".
    const { method, url, headers, body } =
      customFetch && request.body instanceof FormData ? await encodeForm(request) : request;
    const { signal } = this.#controller;
    const follows = fetchMayFollow(redirect, headers);
    const init: FetchInit = { method, headers, signal, redirect: follows ? "follow" : "manual" };
    if (body !== undefined) init.body = body as NonNullable<FetchInit["body"]>;
    if (isStream(body)) init.duplex = "half";

    const response = await (customFetch ?? fetch)(
      url.href,
      fetchOptions ? { ...fetchOptions, ...init } : init,
    );
    const reader = (this.#reader = response.body?.getReader?.());
    if (signal.aborted) this.abort();
    return {
      status: response.status,
      statusText: response.statusText,
      redirectedTo: response.redirected ? response.url : undefined,
      header(name) {
        const value = response.headers.get(name) ?? undefined;
        // A body that only `text()` can read has lost its charset.
        const isDecoded = name === "content-type" && !reader && !response.arrayBuffer;
        return isDecoded ? value?.split(";")[0] : value;
      },
      allHeaders: () => new Headers(response.headers as Headers),
      read: reader
        ? () => reader.read().then(({ value }) => value as Uint8Array | undefined)
        : wholeBodyReader(response),
    };
  }
}

/** For a response that has no stream, as on React Native: its body comes as one chunk. */
function wholeBodyReader(response: FetchResponse): Incoming["read"] {
  let isRead = false;
  return async () => {
    if (isRead) return undefined;
    isRead = true;
    const bytes = response.arrayBuffer
      ? new Uint8Array(await response.arrayBuffer())
      : new TextEncoder().encode(await response.text?.());
    return bytes.length > 0 ? bytes : undefined;
  };
}

/**
 * A browser hides where a redirect leads, so there only `fetch` can follow it. Of the headers that
 * may be secret it drops `authorization` alone, so a request with any other is not redirected.
 */
function fetchMayFollow(redirect: SendOptions["redirect"], headers: Outgoing["headers"]): boolean {
  const isLeftToFetch =
    redirect === "by-fetch" || (redirect === "follow" && pageUrl() !== undefined);
  const isSafe = (name: string) => name === "authorization" || mayCrossOrigins(name);
  return isLeftToFetch && Object.keys(headers).every(isSafe);
}
