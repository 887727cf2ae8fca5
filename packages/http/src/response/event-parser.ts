/** One server-sent event. */
export interface ServerEvent<Data = string> {
  /** Its type. `message` when the server named none. */
  readonly event: string;
  /** Its text, or what the call's `schema` made of it. */
  readonly data: Data;
  /** The last id that the server has sent, for `Last-Event-ID` when you connect again. */
  readonly id: string | undefined;
}

/** Why a stream can be read no further. */
export type StreamFault = "too-large" | "charset";

const LF = 10;
const CR = 13;

/** Reads the event stream format of the HTML standard, from chunks that may end anywhere. */
export class EventParser {
  readonly #decoder = new TextDecoder("utf-8", { fatal: true });
  readonly #maxEventBytes: number;
  #line = "";
  #lineBytes = 0;
  #data: string[] = [];
  #dataBytes = 0;
  #event = "";
  #id: string | undefined;
  #previousByte: number | undefined;

  constructor(maxEventBytes: number) {
    this.#maxEventBytes = maxEventBytes;
  }

  /** Whether the stream would lose an event by ending here. */
  get isInsideEvent(): boolean {
    return this.#data.length > 0 || /^[^:]/.test(this.#line);
  }

  /** The events that a chunk completes. A fault is the last thing to be taken from it. */
  *read(chunk: Uint8Array): Generator<ServerEvent | StreamFault, void> {
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index];
      const endsCrLf = byte === LF && this.#previousByte === CR;
      this.#previousByte = byte;
      if (byte !== LF && byte !== CR) continue;
      if (!endsCrLf) {
        // With its line break, so that a character which is cut short by one is noticed.
        const outcome = this.#append(chunk.subarray(start, index + 1)) ?? this.#endLine();
        if (outcome) yield outcome;
      }
      start = index + 1;
    }
    const fault = this.#append(chunk.subarray(start));
    if (fault) yield fault;
  }

  #append(bytes: Uint8Array): StreamFault | undefined {
    this.#lineBytes += bytes.length;
    if (this.#dataBytes + this.#lineBytes > this.#maxEventBytes) return "too-large";
    try {
      this.#line += this.#decoder.decode(bytes, { stream: true });
      return undefined;
    } catch {
      return "charset";
    }
  }

  #endLine(): ServerEvent | undefined {
    const [line, field, value = ""] = /^([^:]*):? ?(.*)/s.exec(this.#line.slice(0, -1)) ?? [];
    if (field === "data") {
      this.#data.push(value);
      this.#dataBytes += this.#lineBytes;
    }
    if (field === "event") this.#event = value;
    if (field === "id" && !value.includes("\0")) this.#id = value || undefined;
    this.#line = "";
    this.#lineBytes = 0;
    return line ? undefined : this.#endEvent();
  }

  #endEvent(): ServerEvent | undefined {
    const lines = this.#data.splice(0);
    const event = this.#event || "message";
    this.#dataBytes = 0;
    this.#event = "";
    return lines.length > 0 ? { event, data: lines.join("\n"), id: this.#id } : undefined;
  }
}
