import type { DomainError } from "@turnout/core";
import { ByteCollector, refusal } from "@turnout/core/integration";

const MAX_HEADER_BYTES = 16 * 1024;
const ENCODER = /* @__PURE__ */ new TextEncoder();

/** Bytes to search for, by Horspool's method, which looks at few bytes of a file. */
class Mark {
  readonly bytes: Uint8Array;
  readonly #skips: Uint8Array;

  constructor(text: string) {
    const bytes = (this.bytes = ENCODER.encode(text));
    this.#skips = new Uint8Array(256).fill(bytes.length);
    bytes.subarray(0, -1).forEach((byte, index) => (this.#skips[byte] = bytes.length - 1 - index));
  }

  /** Where the mark begins, whole or cut off by the end of the data. Otherwise, that end. */
  findIn(data: Uint8Array): number {
    const skips = this.#skips;
    const first = this.bytes[0];
    const last = this.bytes.length - 1;
    let at = 0;
    for (; at + last < data.length; at += skips[data[at + last] as number] as number) {
      if (data[at] === first && agrees(data, at, this.bytes)) return at;
    }
    while (!agrees(data, at, this.bytes)) at++;
    return at;
  }
}

function agrees(data: Uint8Array, at: number, bytes: Uint8Array): boolean {
  const length = Math.min(bytes.length, data.length - at);
  for (let index = 0; index < length; index++) if (data[at + index] !== bytes[index]) return false;
  return true;
}

const BLANK_LINE = /* @__PURE__ */ new Mark("\r\n\r\n");

/**
 * Splits a multipart body (RFC 2046, section 5.1) as its chunks arrive, and holds no more than one
 * of them. It throws a 400 for a body that is broken or cut off.
 *
 * multipasta, a streaming parser that Jest can load, is not used: version 0.2.9 refuses valid forms
 * when a chunk ends in the wrong place, and misreads escaped quotes, folded headers and padding.
 */
export class MultipartReader {
  readonly #chunks: AsyncIterator<Uint8Array>;
  readonly #boundary: Mark;
  readonly #delimiter: Mark;
  #buffer: Uint8Array = new Uint8Array();
  #place: "preamble" | "before content" | "in content" | "after delimiter" = "preamble";

  constructor(chunks: AsyncIterator<Uint8Array>, boundary: string) {
    this.#chunks = chunks;
    this.#boundary = new Mark(`--${boundary}`);
    this.#delimiter = new Mark(`\r\n--${boundary}`);
  }

  /** Moves to the next part and gives its header lines, or `undefined` after the last part. */
  async nextPart(): Promise<Uint8Array | undefined> {
    // The first boundary need not begin a line, or a byte-order mark would hide the first part.
    if (this.#place === "preamble") await this.#readHeader(this.#boundary);
    else while (await this.read());
    if (await this.#skip(ENCODER.encode("--"))) {
      while (!(await this.#chunks.next()).done);
      return undefined;
    }
    this.#place = "before content";
    return this.#readHeader(BLANK_LINE);
  }

  /** The next piece of the current part's content, or `undefined` at its end. */
  async read(): Promise<Uint8Array | undefined> {
    if (this.#place === "before content") {
      // After a part with no content, the delimiter has no line break of its own.
      const isEmpty = await this.#skip(this.#boundary.bytes);
      this.#place = isEmpty ? "after delimiter" : "in content";
    }
    if (this.#place === "after delimiter") return undefined;
    const piece = await this.#readUntil(this.#delimiter);
    if (piece === undefined) this.#place = "after delimiter";
    return piece;
  }

  async #readHeader(end: Mark): Promise<Uint8Array> {
    const header = new ByteCollector(MAX_HEADER_BYTES);
    for (let piece; (piece = await this.#readUntil(end));) {
      if (header.add(piece)) continue;
      fail(
        refusal("Request.TooLarge", "A part's headers, or the form's preamble, are over 16 KiB"),
      );
    }
    return header.bytes;
  }

  /** Some of the bytes before a mark, or `undefined` once it has passed the mark. */
  async #readUntil(mark: Mark): Promise<Uint8Array | undefined> {
    for (;;) {
      const at = mark.findIn(this.#buffer);
      if (at > 0) return this.#take(at);
      if (this.#buffer.length >= mark.bytes.length) return void this.#take(mark.bytes.length);
      await this.#fill();
    }
  }

  /** Passes these bytes if they come next, and says whether they did. */
  async #skip(bytes: Uint8Array): Promise<boolean> {
    while (this.#buffer.length < bytes.length) await this.#fill();
    const isNext = agrees(this.#buffer, 0, bytes);
    if (isNext) this.#take(bytes.length);
    return isNext;
  }

  #take(length: number): Uint8Array {
    const taken = this.#buffer.subarray(0, length);
    this.#buffer = this.#buffer.subarray(length);
    return taken;
  }

  async #fill(): Promise<void> {
    const next = await this.#chunks.next();
    if (next.done)
      fail(
        malformed(
          "is not valid multipart data: its closing boundary is missing, or its lines do not end in CRLF",
        ),
      );
    const rest = this.#buffer;
    this.#buffer = rest.length === 0 ? next.value : new Uint8Array(rest.length + next.value.length);
    if (rest.length === 0) return;
    this.#buffer.set(rest);
    this.#buffer.set(next.value, rest.length);
  }
}

export function malformed(fault: string): DomainError {
  return refusal("Request.MalformedBody", `The form ${fault}`);
}

/** The handler may be reading the form as a stream, which fails by throwing. `tryReading` catches it. */
export function fail(error: DomainError): never {
  // eslint-disable-next-line @turnout/no-thrown-domain-error, @typescript-eslint/only-throw-error
  throw error;
}
