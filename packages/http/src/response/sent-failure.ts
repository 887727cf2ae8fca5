import type { Incoming } from "../transport/transport.js";
import { charsetOf, decodeLeniently } from "./charset.js";

/** A failure as the server sent it. */
export class SentFailure {
  /** Parsed JSON, or else text. */
  readonly body: unknown;
  readonly #response: Incoming;
  #headers: Headers | undefined;

  constructor(
    response: Incoming,
    bytes: Uint8Array | undefined,
    readJson: (text: string) => unknown,
  ) {
    this.#response = response;
    if (!bytes?.length) return;
    const text = decodeLeniently(bytes, charsetOf(bytes, response.header("content-type")));
    try {
      this.body = readJson(text);
    } catch {
      this.body = text;
    }
  }

  /** Few callers want these, and they take long to make. */
  get headers(): Headers {
    return (this.#headers ??= this.#response.allHeaders());
  }
}
