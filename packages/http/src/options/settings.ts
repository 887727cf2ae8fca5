import type { AnyResult, ErrorClass, Policy } from "@turnout/core";
import { takeUrlCredentials } from "../auth/auth.js";
import type { TokenSource } from "../auth/token-source.js";
import type { Attempt } from "../call/attempt.js";
import type { HttpError } from "../errors/http-error.js";
import type { Redactor } from "../errors/redactor.js";
import type { BeforeSend } from "../request/before-send.js";
import { editHeaders, keepHeaders, mayCrossOrigins, readHeaders } from "../request/headers.js";
import type { HeaderMap } from "../request/headers.js";
import type { QueryWriter } from "../request/query.js";
import { buildUrl, toBase, type Base } from "../request/url.js";
import { fetchTransport } from "../transport/fetch-transport.js";
import type { FetchOptions } from "../transport/fetch.js";
import type { OutgoingBody, Send, SendOptions } from "../transport/transport.js";
import type { AnyCallOptions } from "./call-options.js";
import type { AnyClientOptions } from "./client-options.js";

/** The steps of a call that the full client and the mini one each supply. They share the rest. */
export interface Steps {
  /** Throws a `BadInput` for options that the client cannot act on. */
  readonly check: (options: AnyCallOptions, settings: Settings, method: string) => void;
  readonly writeBody: (
    options: AnyCallOptions,
    headers: HeaderMap,
    settings: Settings,
  ) => OutgoingBody | undefined;
  /** Sends an attempt's request, and reads its response. */
  readonly exchange: (attempt: Attempt) => Promise<AnyResult>;
  /** The error that stands for whatever the transport threw. */
  readonly classify: (thrown: unknown, redactor: Redactor) => HttpError;
  /** What frees the connection behind a value that a policy discards. */
  readonly releaserFor?: (options: AnyCallOptions) => ((value: unknown) => void) | undefined;
}

/** A client's options, checked and merged with those of the clients it derives from. */
export interface Settings {
  readonly steps: Steps;
  readonly base?: Base | undefined;
  /** A new map for each call. */
  readonly headers: () => HeaderMap;
  readonly errors: readonly ErrorClass[];
  readonly policy?: Policy | undefined;
  readonly send: Send;
  readonly fetchOptions?: FetchOptions | undefined;
  readonly redirect: SendOptions["redirect"];
  /** Has no default here, because a timeout that was set outranks a policy's default. */
  readonly timeoutMs?: number | undefined;
  readonly maxBodyBytes: number;
  readonly readJson: (text: string) => unknown;
  // The rest are the full client's.
  readonly tokens?: TokenSource | undefined;
  readonly hasTransport?: boolean | undefined;
  /** In the order in which they run. */
  readonly beforeSend: readonly BeforeSend[];
  readonly unprocessedStatuses?: readonly number[] | undefined;
  readonly writeQuery?: QueryWriter<never> | undefined;
  readonly writeJson?: ((value: unknown) => string) | undefined;
}

export function defaultSettings(steps: Steps, redirect: Settings["redirect"]): Settings {
  return {
    steps,
    redirect,
    headers: () => ({}),
    errors: [],
    send: fetchTransport(),
    beforeSend: [],
    maxBodyBytes: 16 * 1024 * 1024,
    readJson: JSON.parse,
  };
}

/** Puts the options that both clients have over `parent`. */
export function withBasicOptions(parent: Settings, options: AnyClientOptions): Settings {
  const { baseUrl, headers = {}, fetch, fetchOptions } = options;
  const url = baseUrl === undefined ? undefined : parseBaseUrl(parent, baseUrl);
  const inherited = url ? settingsFor(url, parent) : parent;
  const credentials: HeaderMap = {};
  if (url) takeUrlCredentials(url, credentials);
  const fixed = typeof headers === "function" ? undefined : readHeaders(headers);

  return {
    ...inherited,
    base: url ? toBase(url) : parent.base,
    headers: () =>
      Object.assign(editHeaders(inherited.headers(), fixed ?? readHeaders(headers)), credentials),
    errors: [...(options.errors ?? []), ...parent.errors],
    policy: options.policy ?? parent.policy,
    send: fetch ? fetchTransport(fetch) : parent.send,
    fetchOptions: fetchOptions ? { ...parent.fetchOptions, ...fetchOptions } : parent.fetchOptions,
    timeoutMs: options.timeoutMs ?? parent.timeoutMs,
    maxBodyBytes: options.maxBodyBytes ?? parent.maxBodyBytes,
  };
}

/** The settings as they apply to `url`. Another origin than the base URL's gets no credentials. */
export function settingsFor(url: URL, settings: Settings): Settings {
  if (!settings.base || url.origin === settings.base.origin) return settings;
  const headers = () => keepHeaders(settings.headers(), mayCrossOrigins);
  return { ...settings, headers, beforeSend: [] };
}

function parseBaseUrl(parent: Settings, baseUrl: string | URL): URL {
  try {
    return buildUrl(parent.base, String(baseUrl));
  } catch {
    throw new TypeError("baseUrl must be a full http:// or https:// URL");
  }
}
