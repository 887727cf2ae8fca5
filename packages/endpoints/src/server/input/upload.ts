import { err, isDomainError, ok, type DomainError, type Result } from "@turnout/core";
import type { RouteRequest } from "@turnout/core/http";
import type { Serve } from "../serve.js";

type Chunks = AsyncIterator<Uint8Array>;

const SLICE_BYTES = 8 * 1024 * 1024;

/** Serves a request whose body has not been read, so that access is checked first. */
export function receivingUploads(serve: Serve): Serve {
  return async (plan, request) => {
    const upload = new Upload(request);
    const served = (async () => serve(plan, upload))();
    await Promise.allSettled([served]);
    // Whatever the handler made of its stream's error, the cause is the caller's.
    return upload.failure ? err(upload.failure) : served;
  };
}

/** A request that has `chunks`, which can be read once, in place of a `body`. */
export class Upload implements RouteRequest {
  readonly method: string;
  readonly url: string;
  readonly params: RouteRequest["params"];
  readonly headers: RouteRequest["headers"];
  readonly native: unknown;
  readonly chunks: Chunks;
  /** Why the handler's stream ended with an error. */
  failure: DomainError | undefined;
  readonly #request: RouteRequest;

  constructor(request: RouteRequest) {
    this.method = request.method;
    this.url = request.url;
    this.params = request.params;
    this.headers = request.headers;
    this.native = request.native;
    this.chunks = chunksIn(request.body);
    this.#request = request;
  }

  get body(): never {
    throw new TypeError(
      "request.body is not kept for a streamed upload, or a form with raw: false. Use the handler's body",
    );
  }

  get ip(): string | undefined {
    return this.#request.ip;
  }

  get signal(): AbortSignal {
    return this.#request.signal;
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
  return Symbol.asyncIterator in Object(body)
    ? (body as AsyncIterable<Uint8Array>)[Symbol.asyncIterator]()
    : slicesOf(body as Uint8Array | undefined);
}

/** Copying a large form into its files takes long, so other requests get a turn between slices. */
async function* slicesOf(bytes: Uint8Array = new Uint8Array()): Chunks {
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    if (at > 0) await new Promise((resolve) => setTimeout(resolve, 0));
    yield bytes.subarray(at, at + SLICE_BYTES);
  }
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
