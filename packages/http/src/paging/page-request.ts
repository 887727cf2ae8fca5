import type { AnyResult } from "@turnout/core";
import type { HttpClient } from "../client/client.js";
import type { AnyCallOptions } from "../options/call-options.js";
import type { BeforeSend } from "../request/before-send.js";
import { tryParseUrl } from "../request/url.js";

/** The request for one page after another. */
export class PageRequest {
  readonly #method: string;
  #client: HttpClient<unknown>;
  #target: string | URL;
  #options: AnyCallOptions;
  #firstOrigin: string | undefined;
  #hasFollowedLink = false;

  constructor(
    client: HttpClient<unknown>,
    method: string,
    path: string | URL,
    options: AnyCallOptions,
  ) {
    this.#client = client;
    this.#method = method;
    this.#target = path;
    this.#options = { ...options, withResponse: true };
  }

  send(): PromiseLike<AnyResult> {
    const { beforeSend } = this.#options;
    // Only the client knows where a path leads, and a response's URL may be beyond a redirect.
    const noteOrigin: BeforeSend = (request) => {
      this.#firstOrigin ??= request.url.origin;
      return beforeSend?.(request);
    };
    const options = this.#firstOrigin
      ? this.#options
      : { ...this.#options, beforeSend: noteOrigin };
    return this.#client.request(this.#method, this.#target, options as never);
  }

  /** What tells this page from the others, given the URL that answered. */
  idAt(url: string): string {
    return JSON.stringify([url, this.#options.json], (_key, value: unknown) =>
      typeof value === "bigint" ? `${value}` : value,
    );
  }

  followLink(url: URL): void {
    const { headers, beforeSend } = this.#options;
    if (!this.#hasFollowedLink) {
      // A client sends its credentials only to its own origin, so the call's become a client's.
      // Those include the user and the password of a full URL.
      const first = tryParseUrl(String(this.#target), undefined) ?? this.#firstOrigin;
      this.#client = this.#client
        .extend({ baseUrl: new URL("/", first) })
        .extend({ headers, beforeSend });
      this.#hasFollowedLink = true;
    }
    this.#target = url;
    this.#change({
      headers: undefined,
      beforeSend: undefined,
      params: undefined,
      query: undefined,
    });
  }

  changeQuery(changes: object): void {
    // A value in the path's own query would be sent beside its replacement.
    const isKept = (pair: string) =>
      ![...new URLSearchParams(pair).keys()].some((name) => Object.hasOwn(changes, name));
    this.#target = String(this.#target).replace(/(?<=\?)[^#]*/, (search) =>
      search.split("&").filter(isKept).join("&"),
    );
    this.#change({ query: { ...valuesOf(this.#options.query), ...changes } as never });
  }

  changeJson(changes: object): void {
    this.#change({ json: { ...(this.#options.json as object), ...changes } });
  }

  #change(changes: AnyCallOptions): void {
    this.#options = { ...this.#options, ...changes };
  }
}

function valuesOf(query: object | undefined): object | undefined {
  if (!(query instanceof URLSearchParams)) return query;
  return Object.fromEntries([...query.keys()].map((name) => [name, query.getAll(name)]));
}
