import type { Incoming } from "../transport/transport.js";

/** A failure as the server sent it. */
export class SentFailure {
  /** Parsed JSON, or else text. */
  readonly body: unknown;
  readonly #response: Incoming;
  #headers: Headers | undefined;

  constructor(response: Incoming, text: string, readJson: (text: string) => unknown) {
    this.#response = response;
    try {
      this.body = text === "" ? undefined : readJson(text);
    } catch {
      this.body = text;
    }
  }

  /** Few callers want these, and they take long to make. */
  get headers(): Headers {
    return (this.#headers ??= this.#response.allHeaders());
  }
}
