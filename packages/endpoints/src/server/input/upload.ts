import { err, isDomainError, ok, type DomainError, type Result } from "@turnout/core";
import type { RouteRequest } from "@turnout/core/http";
import { ByteCollector } from "@turnout/core/integration";
import type { Serve } from "../serve.js";

type Chunks = AsyncIterator<Uint8Array>;

/**
 * Serves a request whose body has not been read, so that access is checked first. `isStreamed` says
 * that the handler takes the body as a stream.
 */
export function receivingUploads(serve: Serve, isStreamed: boolean): Serve {
  const receive = async (plan: Parameters<Serve>[0], upload: Upload) => {
    const [first] = await Promise.allSettled([(async () => serve(plan, upload))()]);
    // Whatever the handler made of its stream's error, the cause is the caller's.
    if (upload.failure) return err(upload.failure);
    if (upload.isNeededForAccess && !isStreamed) {
      const loaded = await upload.load();
      return loaded.ok ? serve(plan, upload) : loaded;
    }
    if (first.status === "rejected") throw first.reason;
    return first.value;
  };
  return (plan, request) =>
    isStreamed || Symbol.asyncIterator in Object(request.body)
      ? receive(plan, new Upload(request))
      : serve(plan, request);
}

/** A request whose `body` is there only once it has been loaded. */
export class Upload implements RouteRequest {
  readonly method: string;
  readonly url: string;
  readonly params: RouteRequest["params"];
  readonly headers: RouteRequest["headers"];
  readonly native: unknown;
  /** Whether `authenticate`, a rate limit's key or a policy read `body` before it was there. */
  isNeededForAccess = false;
  /** Why the handler's stream ended with an error. */
  failure: DomainError | undefined;
  /** The whole body, once it has been loaded. */
  bytes: Uint8Array | undefined;
  readonly #request: RouteRequest;
  #isTaken = false;

  constructor(request: RouteRequest) {
    this.method = request.method;
    this.url = request.url;
    this.params = request.params;
    this.headers = request.headers;
    this.native = request.native;
    this.#request = request;
  }

  get ip(): string | undefined {
    return this.#request.ip;
  }

  get signal(): AbortSignal {
    return this.#request.signal;
  }

  get body(): Uint8Array {
    if (this.bytes) return this.bytes;
    this.isNeededForAccess ||= !this.#isTaken;
    throw notKept();
  }

  /** The chunks, which can be read once. */
  take(): Chunks {
    // Access that was granted without the body that it asked for does not count.
    if (this.isNeededForAccess) throw notKept();
    this.#isTaken = true;
    return chunksIn(this.#request.body);
  }

  async load(
    chunks: Chunks = chunksIn(this.#request.body),
  ): Promise<Result<Uint8Array, DomainError>> {
    const collector = new ByteCollector(Infinity, Number(this.headers["content-length"]));
    return tryReading(async () => {
      for (let next; !(next = await chunks.next()).done;) collector.add(next.value);
      return (this.bytes = collector.bytes);
    });
  }

  /** A stream for the handler, which reads from the network only as fast as it is read. */
  stream(chunks: Chunks): ReadableStream<Uint8Array> {
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>) => {
      const read = await tryReading(() => chunks.next());
      if (!read.ok) controller.error((this.failure = read.error));
      else if (read.value.done) controller.close();
      else controller.enqueue(read.value.value);
    };
    return new ReadableStream({ pull }, { highWaterMark: 0 });
  }
}

/** The chunks of a body, whether or not an adapter or a parser has read it already. */
export function chunksIn(body: unknown): Chunks {
  if (Symbol.asyncIterator in Object(body)) {
    return (body as AsyncIterable<Uint8Array>)[Symbol.asyncIterator]();
  }
  const whole = (body === undefined ? [] : [body as Uint8Array]).values();
  return { next: () => Promise.resolve(whole.next()) };
}

/** Chunks and the parser throw their 400s and 413s, since a stream has no other way to fail. */
export async function tryReading<T>(read: () => Promise<T>): Promise<Result<T, DomainError>> {
  try {
    return ok(await read());
  } catch (thrown) {
    if (isDomainError(thrown)) return err(thrown);
    throw thrown;
  }
}

function notKept(): TypeError {
  return new TypeError(
    "request.body is not kept for a streamed upload, or a multipart form over 1 MiB. Use the handler's body, or give media.form raw: true",
  );
}
