import type { ConnectionOptions } from "node:tls";
import { buildConnector } from "undici";

/** undici's own limit. */
const LEAST_CONNECT_TIMEOUT_MS = 10_000;

/**
 * Opens connections, and gives each as long as the most patient call so far would wait. undici has
 * no limit for one request, and with none at all, a stalled handshake would outlive its call for good.
 */
export class PatientConnector {
  readonly #tls: ConnectionOptions;
  #timeoutMs = LEAST_CONNECT_TIMEOUT_MS;
  #connect: buildConnector.connector | undefined;

  constructor(tls: ConnectionOptions) {
    this.#tls = tls;
  }

  allow(timeoutMs: number): void {
    if (timeoutMs <= this.#timeoutMs) return;
    this.#timeoutMs = timeoutMs;
    this.#connect = undefined;
  }

  readonly connect: buildConnector.connector = (options, callback) => {
    const timeout = this.#timeoutMs === Infinity ? 0 : this.#timeoutMs;
    this.#connect ??= buildConnector({
      ...this.#tls,
      timeout,
      allowH2: false,
    } as buildConnector.BuildOptions);
    return this.#connect(options, callback);
  };
}
