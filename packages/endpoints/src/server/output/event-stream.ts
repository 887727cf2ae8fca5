import { chunksOf, writeJson } from "@turnout/core/integration";
import type { OutputChecker } from "./misfit.js";

/** One item of what a handler gives for `media.events`. */
interface GivenEvent {
  readonly event?: string;
  readonly data?: unknown;
  readonly id?: string | number;
  readonly retry?: number;
}

type Step = IteratorResult<string, undefined>;

const COMMENT: Step = { done: false, value: ":\n\n" };
const DONE: Step = { done: true, value: undefined };

/**
 * Events as the text of `text/event-stream`. It is no generator, because that could not be stopped
 * while it waits for the next event.
 */
export class EventStream implements AsyncIterableIterator<string> {
  /** What the handler gave. Stopping this stream closes it. */
  readonly source: AsyncIterable<unknown>;
  readonly #events: ReturnType<typeof chunksOf>;
  readonly #encoders: ReadonlyMap<string, OutputChecker>;
  readonly #keepAliveMs: number;
  #hasBegun = false;
  /** Whether the next event has been asked for. It may outlast several comments. */
  #isFetching = false;
  #arrived: Promise<Step> | undefined;
  #wake: (() => void) | undefined;
  #isStopped = false;

  constructor(
    source: AsyncIterable<unknown>,
    encoders: ReadonlyMap<string, OutputChecker>,
    keepAliveMs = 15_000,
  ) {
    this.source = source;
    this.#events = chunksOf(source);
    this.#encoders = encoders;
    this.#keepAliveMs = keepAliveMs;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<Step> {
    // A first comment sends the headers, however long the first event takes.
    if (this.#hasBegun) await this.#wait();
    this.#hasBegun = true;
    if (this.#isStopped) return DONE;
    const arrived = this.#arrived;
    if (arrived === undefined) return COMMENT;
    this.#arrived = undefined;
    this.#isFetching = false;
    return arrived;
  }

  async return(): Promise<Step> {
    this.#isStopped = true;
    this.#wake?.();
    await this.#events.stop();
    return DONE;
  }

  /** Until an event arrives, the stream has been silent for too long, or it is stopped. */
  async #wait(): Promise<void> {
    if (this.#arrived || this.#isStopped) return;
    // Racing it against each timer would pile up callbacks on the promise of a quiet stream.
    if (!this.#isFetching) void this.#fetch();
    let timer: ReturnType<typeof setTimeout> | undefined;
    await new Promise<void>((wake) => (timer = setTimeout((this.#wake = wake), this.#keepAliveMs)));
    clearTimeout(timer);
  }

  async #fetch(): Promise<void> {
    this.#isFetching = true;
    const step = this.#read();
    await Promise.allSettled([step]);
    this.#arrived = step;
    this.#wake?.();
  }

  async #read(): Promise<Step> {
    const next = await this.#events.next();
    return next.done ? DONE : { done: false, value: await this.#write(next.value as GivenEvent) };
  }

  async #write(given: GivenEvent | undefined): Promise<string> {
    const { event = "message", data, id, retry } = given ?? {};
    const encode = this.#encoders.get(event);
    if (!encode) throw new TypeError(`The event "${event}" is not declared in media.events`);
    if (/[\r\n\0]/.test(String(id))) throw new TypeError("An event's id must be on one line");
    if (retry !== undefined && !(Number.isSafeInteger(retry) && retry >= 0)) {
      throw new TypeError("An event's retry must be a whole number of milliseconds");
    }
    // The status has been sent, so a throw is the only way left to fail.
    const json = (await encode(data)).unwrapOrThrow();

    const name = fieldOf("event", event === "message" ? undefined : event);
    // JSON has no line breaks, so nothing in the data can begin another field or event.
    return `${name}${fieldOf("id", id)}${fieldOf("retry", retry)}data: ${writeJson(json ?? null)}\n\n`;
  }
}

function fieldOf(name: string, value: string | number | undefined): string {
  return value === undefined ? "" : `${name}: ${value}\n`;
}
