/** The limit of a mounted route's body, where neither an option nor the framework sets one. */
export const DEFAULT_MAX_BODY_BYTES: number = 1024 * 1024;

/**
 * Gathers a body up to a limit, in one growing buffer: a list of chunks would let a sender of tiny
 * ones take far more memory than the limit.
 */
export class ByteCollector {
  readonly #maxBytes: number;
  readonly #expectedBytes: number;
  #buffer: Uint8Array = new Uint8Array(0);
  #length = 0;

  /** With `expectedBytes`, a large body is not copied again each time that it doubles. */
  constructor(maxBytes: number, expectedBytes = 0) {
    this.#expectedBytes = expectedBytes;
    this.#maxBytes = maxBytes;
  }

  /** What has been added. */
  get bytes(): Uint8Array {
    return this.#buffer.subarray(0, this.#length);
  }

  /** Adds a chunk, unless that would pass the limit. Says whether it did. */
  add(chunk: Uint8Array): boolean {
    const end = this.#length + chunk.length;
    if (end > this.#maxBytes) return false;
    // Most bodies are one chunk, which needs no copy.
    if (this.#length === 0) this.#buffer = chunk;
    else {
      if (end > this.#buffer.length) this.#grow(end);
      this.#buffer.set(chunk, this.#length);
    }
    this.#length = end;
    return true;
  }

  #grow(needed: number): void {
    // A stated length is believed only of a sender who has sent a good deal.
    const isExpected = needed > DEFAULT_MAX_BODY_BYTES && needed <= this.#expectedBytes;
    const larger = new Uint8Array(
      Math.min(isExpected ? this.#expectedBytes : needed * 2, this.#maxBytes),
    );
    larger.set(this.bytes);
    this.#buffer = larger;
  }
}
