/** One server-sent event. */
export interface ServerEvent<Data = string> {
  /** Its type. `message` when the server named none. */
  readonly event: string;
  /** The event's text, or the output of the call's `schema`. */
  readonly data: Data;
  /** The last id that the server has sent, for `Last-Event-ID` when you connect again. */
  readonly id: string | undefined;
}

/** What a stream has said that outlasts its connection. */
export interface StreamPosition {
  /** The id as of the last complete event. It is empty once the server has cleared it. */
  id?: string | undefined;
  /** How many events there have been. */
  events: number;
  /** How long the server wants a client to wait before it reconnects. */
  retryMs?: number;
  /** Whether the server has said, with a status such as 204, that there are no more events. */
  isOver?: boolean;
}

const LF = 10;
const CR = 13;

/** Reads the event stream format of the HTML standard, from chunks that may end anywhere. */
export class EventParser {
  readonly #decoder = new TextDecoder();
  readonly #maxEventBytes: number;
  readonly #position: StreamPosition;
  #line = "";
  #lineBytes = 0;
  #data: string[] = [];
  #dataBytes = 0;
  #event = "";
  #id: string | undefined;
  #previousByte: number | undefined;

  constructor(maxEventBytes: number, position: StreamPosition) {
    this.#position = position;
    this.#id = position.id;
    this.#maxEventBytes = maxEventBytes;
  }

  /** Whether the stream would lose an event by ending here. */
  get isInsideEvent(): boolean {
    return this.#data.length > 0 || /^[^:]/.test(this.#line);
  }

  /** The events that a chunk completes. `too-large` is the last thing to be taken from it. */
  *read(chunk: Uint8Array): Generator<ServerEvent | "too-large", void> {
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index];
      const endsCrLf = byte === LF && this.#previousByte === CR;
      this.#previousByte = byte;
      if (byte !== LF && byte !== CR) continue;
      if (!endsCrLf) {
        // With its line break, so that a character which is cut short by one becomes U+FFFD in this line.
        const outcome = this.#append(chunk.subarray(start, index + 1)) ?? this.#endLine();
        if (outcome) yield outcome;
      }
      start = index + 1;
    }
    const fault = this.#append(chunk.subarray(start));
    if (fault) yield fault;
  }

  #append(bytes: Uint8Array): "too-large" | undefined {
    this.#lineBytes += bytes.length;
    if (this.#dataBytes + this.#lineBytes > this.#maxEventBytes) return "too-large";
    this.#line += this.#decoder.decode(bytes, { stream: true });
    return undefined;
  }

  #endLine(): ServerEvent | undefined {
    const [line, field, value = ""] = /^([^:]*):? ?(.*)/s.exec(this.#line.slice(0, -1)) ?? [];
    if (field === "data") {
      this.#data.push(value);
      this.#dataBytes += this.#lineBytes;
    }
    if (field === "event") this.#event = value;
    if (field === "id" && !value.includes("\0")) this.#id = value;
    if (field === "retry" && /^\d+$/.test(value)) this.#position.retryMs = Number(value);
    this.#line = "";
    this.#lineBytes = 0;
    return line ? undefined : this.#endEvent();
  }

  #endEvent(): ServerEvent | undefined {
    const lines = this.#data.splice(0);
    const event = this.#event || "message";
    this.#dataBytes = 0;
    this.#event = "";
    this.#position.id = this.#id;
    if (lines.length > 0) this.#position.events++;
    return lines.length > 0
      ? { event, data: lines.join("\n"), id: this.#id || undefined }
      : undefined;
  }
}
