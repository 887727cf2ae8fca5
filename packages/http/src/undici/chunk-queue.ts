const MAX_BUFFERED_BYTES = 64 * 1024;

interface Source {
  pause(): void;
  resume(): void;
}

interface Waiter {
  resolve(chunk: Uint8Array | undefined): void;
  reject(error: Error): void;
}

/** Holds a body's chunks for one reader, and pauses their source while the reader is behind. */
export class ChunkQueue {
  readonly #chunks: Uint8Array[] = [];
  #bufferedBytes = 0;
  #paused: Source | undefined;
  #waiter: Waiter | undefined;
  #hasEnded = false;
  #error: Error | undefined;

  add(chunk: Uint8Array, source: Source): void {
    if (chunk.length === 0) return;
    const waiter = this.#waiter;
    this.#waiter = undefined;
    if (waiter) return waiter.resolve(chunk);

    this.#chunks.push(chunk);
    this.#bufferedBytes += chunk.length;
    if (this.#bufferedBytes > MAX_BUFFERED_BYTES) {
      this.#paused = source;
      source.pause();
    }
  }

  end(error?: Error): void {
    this.#hasEnded = true;
    this.#error = error;
    if (error) this.#waiter?.reject(error);
    else this.#waiter?.resolve(undefined);
  }

  /** The body, if it has ended well after one chunk. */
  takeWhole(): Uint8Array | undefined {
    return this.#hasEnded && !this.#error && this.#chunks.length === 1
      ? this.#chunks.pop()
      : undefined;
  }

  /** The next chunk, or `undefined` at the end. */
  take(): Promise<Uint8Array | undefined> {
    if (this.#error) return Promise.reject(this.#error);
    const chunk = this.#chunks.shift();
    if (chunk === undefined && !this.#hasEnded) {
      return new Promise((resolve, reject) => (this.#waiter = { resolve, reject }));
    }
    this.#bufferedBytes -= chunk?.length ?? 0;
    const paused = this.#paused;
    if (paused && this.#bufferedBytes === 0 && !this.#hasEnded) {
      this.#paused = undefined;
      paused.resume();
    }
    return Promise.resolve(chunk);
  }
}
