import { encodeForm } from "../request/body.js";
import { isStream } from "../request/upload-stream.js";
import { mayCrossOrigins } from "../request/headers.js";
import { pageUrl } from "../request/url.js";
import type { BodyReader, Fetch, FetchInit } from "./fetch.js";
import type { Exchange, Incoming, Outgoing, Send } from "./transport.js";

export function fetchTransport(customFetch?: Fetch): Send {
  return (request) => new FetchExchange(request, customFetch);
}

class FetchExchange implements Exchange {
  readonly response: Promise<Incoming>;
  readonly #controller = new AbortController();
  #reader: BodyReader | undefined;

  constructor(request: Outgoing, customFetch: Fetch | undefined) {
    this.response = this.#send(request, customFetch);
  }

  abort(): void {
    if (this.#reader) this.#reader.cancel().catch(() => {});
    else this.#controller.abort();
  }

  async #send(request: Outgoing, customFetch: Fetch | undefined): Promise<Incoming> {
    // Another copy of fetch does not know this realm's FormData, and would send "[object FormData]".
    const { method, url, headers, body } =
      customFetch && request.body instanceof FormData ? await encodeForm(request) : request;
    const { signal } = this.#controller;
    const init: FetchInit = { method, headers, signal, redirect: redirectMode(headers) };
    if (body !== undefined) init.body = body as NonNullable<FetchInit["body"]>;
    if (isStream(body)) init.duplex = "half";

    const response = await (customFetch ?? fetch)(url.href, init);
    const reader = (this.#reader = response.body?.getReader());
    if (signal.aborted) this.abort();
    return {
      status: response.status,
      statusText: response.statusText,
      redirectedTo: response.redirected ? response.url : undefined,
      header: (name) => response.headers.get(name) ?? undefined,
      allHeaders: () => new Headers(response.headers as Headers),
      read: async () => (await reader?.read())?.value as Uint8Array | undefined,
    };
  }
}

/**
 * A browser hides where a redirect leads, so only the browser can follow it. Of the headers that
 * may be secret it drops `authorization` alone, so a request with any other is not redirected.
 */
function redirectMode(headers: Outgoing["headers"]): "follow" | "manual" {
  if (pageUrl() === undefined) return "manual";
  const isSafe = (name: string) => name === "authorization" || mayCrossOrigins(name);
  return Object.keys(headers).every(isSafe) ? "follow" : "manual";
}
