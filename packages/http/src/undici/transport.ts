import type { ConnectionOptions } from "node:tls";
// As a namespace, because early versions of undici 6 lack EnvHttpProxyAgent.
import * as undici from "undici";
import type { Dispatcher } from "undici";
import { checkOptions, type OptionRule, type OptionRules } from "@turnout/core/integration";
import { tryParseUrl } from "../request/url.js";
import type { Transport } from "../transport/transport.js";
import { PatientConnector } from "./connector.js";
import { UndiciExchange } from "./exchange.js";

/** How `undiciTransport` connects. Give either a `dispatcher` or the other options. */
export interface UndiciTransportOptions {
  /** The most connections to one origin. Further calls wait their turn. Default: no limit. */
  readonly maxConnections?: number | undefined;
  /** How long an idle connection is kept when the server names no time. Default: 4 seconds. */
  readonly keepAliveMs?: number | undefined;
  /** Node's TLS options for the servers that are called, such as `ca`, `cert` and `key`. */
  readonly tls?: Omit<ConnectionOptions, "port" | "timeout"> | undefined;
  /** The URL of an HTTP proxy, or `"env"` to follow `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY`. */
  readonly proxy?: string | URL | undefined;
  /** Your own undici dispatcher, such as a `Pool` or a `MockAgent`. You must close it yourself. */
  readonly dispatcher?: Dispatcher | undefined;
}

const COUNT: OptionRule = [
  (count: number | null) => count === null || (Number.isInteger(count) && count >= 1),
  "an integer of 1 or more",
  RangeError,
];

const RULES: OptionRules<UndiciTransportOptions> = {
  maxConnections: COUNT,
  keepAliveMs: COUNT,
  tls: null,
  proxy: [
    (proxy: string | URL) => proxy === "env" || Boolean(tryParseUrl(String(proxy), undefined)),
    'a full http:// or https:// URL, or "env"',
  ],
  dispatcher: [
    (dispatcher: Dispatcher | null) => typeof dispatcher?.dispatch === "function",
    "an undici Dispatcher, such as an Agent",
  ],
};

/**
 * A faster transport for Node, on undici's dispatch API. It throws on a bad option.
 *
 * @example
 * const transport = undiciTransport({ maxConnections: 64 });
 * const api = createClient({ baseUrl: "https://api.example", transport });
 */
export function undiciTransport(options: UndiciTransportOptions = {}): Transport {
  checkOptions(options, RULES);
  if (options.dispatcher && Object.values(options).filter((set) => set !== undefined).length > 1) {
    throw new TypeError("A dispatcher has its own pooling, TLS and proxy settings. Give it alone");
  }
  const connector = new PatientConnector(options.tls ?? {});
  const dispatcher = options.dispatcher ?? createAgent(options, connector);
  let closed = options.dispatcher && Promise.resolve();
  return {
    send(request, { timeoutMs }) {
      connector.allow(timeoutMs);
      return new UndiciExchange(dispatcher, request, timeoutMs);
    },
    close: () => (closed ??= dispatcher.close()),
  };
}

function createAgent(
  { maxConnections, keepAliveMs, tls = {}, proxy }: UndiciTransportOptions,
  { connect }: PatientConnector,
): Dispatcher {
  const pooling = {
    ...(maxConnections !== undefined && { connections: maxConnections }),
    ...(keepAliveMs !== undefined && { keepAliveTimeout: keepAliveMs }),
    // The client's own timeout covers both.
    headersTimeout: 0,
    bodyTimeout: 0,
    // undici 8 turns it on, which would change what maxConnections means.
    allowH2: false,
  };
  if (proxy === undefined) return new undici.Agent({ ...pooling, connect });
  if (proxy !== "env")
    return new undici.ProxyAgent({ ...pooling, uri: String(proxy), requestTls: tls });
  if (!("EnvHttpProxyAgent" in undici))
    throw new TypeError('proxy: "env" needs undici 6.14 or later');
  return new undici.EnvHttpProxyAgent({ ...pooling, connect, requestTls: tls });
}
