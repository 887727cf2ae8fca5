import type { ErrorClass, Policy } from "@turnout/core";
import { writeJson } from "@turnout/core/integration";
import { bearerHeader, takeUrlCredentials, type Auth } from "../auth/auth.js";
import { PENDING_TOKEN, TokenSource } from "../auth/token-source.js";
import { editHeaders, keepHeaders, mayCrossOrigins, readHeaders } from "../request/headers.js";
import type { HeaderMap } from "../request/headers.js";
import type { BeforeSend } from "../request/before-send.js";
import type { QueryWriter } from "../request/query.js";
import type { FetchOptions } from "../transport/fetch.js";
import { buildUrl, toBase, type Base } from "../request/url.js";
import { fetchTransport } from "../transport/fetch-transport.js";
import type { RedirectMode, Send } from "../transport/transport.js";
import { checkClientOptions } from "./check-options.js";
import type { AnyClientOptions } from "./client-options.js";

/** A client's options, checked and merged with those of the clients it derives from. */
export interface Settings {
  readonly base: Base | undefined;
  /** A new map for each call. */
  readonly headers: () => HeaderMap;
  /** Whether a function of the user's has a part in them. */
  readonly headersVary: boolean;
  readonly tokens: TokenSource | undefined;
  readonly errors: readonly ErrorClass[];
  readonly policy: Policy | undefined;
  readonly send: Send;
  readonly usesFetch: boolean;
  readonly fetchOptions: FetchOptions | undefined;
  /** In the order in which they run. */
  readonly beforeSend: readonly BeforeSend[];
  readonly redirect: RedirectMode;
  readonly unprocessedStatuses: readonly number[] | undefined;
  readonly writeQuery: QueryWriter<never> | undefined;
  readonly timeoutMs: number;
  readonly maxBodyBytes: number;
  readonly readJson: (text: string) => unknown;
  readonly writeJson: (value: unknown) => string;
}

export const DEFAULT_SETTINGS: Settings = {
  base: undefined,
  headers: () => ({}),
  headersVary: false,
  tokens: undefined,
  errors: [],
  policy: undefined,
  send: /* @__PURE__ */ fetchTransport(),
  usesFetch: true,
  fetchOptions: undefined,
  beforeSend: [],
  redirect: "follow",
  unprocessedStatuses: undefined,
  writeQuery: undefined,
  timeoutMs: 30_000,
  maxBodyBytes: 16 * 1024 * 1024,
  readJson: JSON.parse,
  writeJson,
};

export function extendSettings(parent: Settings, options: AnyClientOptions): Settings {
  if (typeof options !== "object" || options instanceof URL) {
    throw new TypeError("A client takes an object of options: give its URL as { baseUrl }");
  }
  checkClientOptions(options);
  const { auth, transport, fetch, fetchOptions, beforeSend = [] } = options;
  if (transport && fetch) throw new TypeError("Give transport or fetch, not both");

  const url = options.baseUrl === undefined ? undefined : parseBaseUrl(parent, options.baseUrl);
  const base = url ? toBase(url) : parent.base;
  if (auth && !base)
    throw new TypeError("auth needs a baseUrl, the only origin that gets the token");
  const inherited =
    url && parent.base && url.origin !== parent.base.origin ? withoutCredentials(parent) : parent;
  const headers = mergeHeaders(inherited.headers, url, options);
  const headersVary = parent.headersVary || typeof options.headers === "function";
  const fixedHeaders = headersVary ? undefined : headers();

  return {
    base,
    headers: fixedHeaders ? () => ({ ...fixedHeaders }) : headers,
    headersVary,
    beforeSend: inherited.beforeSend.concat(beforeSend),
    tokens: auth ? new TokenSource(auth) : parent.tokens,
    errors: [...(options.errors ?? []), ...parent.errors],
    policy: options.policy ?? parent.policy,
    send: transport?.send ?? (fetch ? fetchTransport(fetch) : parent.send),
    usesFetch: !transport && (fetch !== undefined || parent.usesFetch),
    fetchOptions: fetchOptions ? { ...parent.fetchOptions, ...fetchOptions } : parent.fetchOptions,
    redirect: options.redirect ?? parent.redirect,
    unprocessedStatuses: options.unprocessedStatuses ?? parent.unprocessedStatuses,
    writeQuery: options.writeQuery ?? parent.writeQuery,
    timeoutMs: options.timeoutMs ?? parent.timeoutMs,
    maxBodyBytes: options.maxBodyBytes ?? parent.maxBodyBytes,
    readJson: options.readJson ?? parent.readJson,
    writeJson: options.writeJson ?? parent.writeJson,
  };
}

function parseBaseUrl(parent: Settings, baseUrl: string | URL): URL {
  try {
    return buildUrl(parent.base, String(baseUrl));
  } catch {
    throw new TypeError("baseUrl must be a full http:// or https:// URL: https://api.example/v1");
  }
}

/** What is left of a client for another origin. */
export function withoutCredentials(settings: Settings): Settings {
  const headers = () => keepHeaders(settings.headers(), mayCrossOrigins);
  return { ...settings, headers, beforeSend: [] };
}

function mergeHeaders(
  inherit: Settings["headers"],
  baseUrl: URL | undefined,
  { headers = {}, auth }: AnyClientOptions,
): Settings["headers"] {
  const credentials: HeaderMap = {};
  if (baseUrl) takeUrlCredentials(baseUrl, credentials);
  if (auth) credentials.authorization = authorizationFor(auth);

  const fixed = typeof headers === "function" ? undefined : readHeaders(headers);
  return () => Object.assign(editHeaders(inherit(), fixed ?? readHeaders(headers)), credentials);
}

function authorizationFor({ bearer, refresh }: Auth): string {
  const header = typeof bearer === "string" ? bearerHeader(bearer) : PENDING_TOKEN;
  return refresh ? PENDING_TOKEN : header;
}
