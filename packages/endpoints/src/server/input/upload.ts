import { err, isDomainError, ok, type DomainError, type Result } from "@turnout/core";
import type { RouteRequest } from "@turnout/core/http";
import { ByteCollector, refusal } from "@turnout/core/integration";
import type { Plan } from "../plan.js";
import type { Serve } from "../serve.js";
import { fail } from "./multipart.js";

type Chunks = AsyncIterator<Uint8Array>;

/** A `File` has its own copy of its bytes, so a form that keeps `request.body` is held twice. */
const MAX_KEPT_FORM_BYTES = 32 * 1024 * 1024;

/**
 * Serves a request whose body has not been read, so that access is checked first. `isStreamed` says
 * that the handler takes the body as a stream.
 */
export function receivingUploads(serve: Serve, isStreamed: boolean): Serve {
  const receive = async (plan: Plan, upload: Upload) => {
    // Each check is repeated by itself, so that a rate limit counts the request once.
    const checks = {
      identify: plan.identify && upload.loadingFor(plan.identify),
      policies: plan.policies.map((policy) => upload.loadingFor(policy)) as Plan["policies"],
    };
    const [served] = await Promise.allSettled([
      upload.loadingFor(serve)({ ...plan, ...checks }, upload),
    ]);
    if (served.status === "rejected" || !served.value.ok) upload.abandon();
    // Whatever the handler made of its stream's error, the cause is the caller's.
    if (upload.failure) return err(upload.failure);
    if (served.status === "rejected") throw served.reason;
    return served.value;
  };
  return (plan, request) =>
    isStreamed || Symbol.asyncIterator in Object(request.body)
      ? receive(plan, new Upload(request, isStreamed))
      : serve(plan, request);
}

/** A request whose `body` is there only once it has been read. */
export class Upload implements RouteRequest {
  readonly method: string;
  readonly url: string;
  readonly params: RouteRequest["params"];
  readonly headers: RouteRequest["headers"];
  readonly native: unknown;
  declare readonly body: Uint8Array | undefined;
  /** Why the handler's stream ended with an error. */
  failure: DomainError | undefined;
  /** The whole body, once it has been read and kept. */
  bytes: Uint8Array | undefined;
  readonly #request: RouteRequest;
  /** `wanted` means that an access check has asked for `body` too early. */
  #state: "unread" | "wanted" | "taken" | "abandoned" = "unread";
  readonly #isStreamed: boolean;

  constructor(request: RouteRequest, isStreamed: boolean) {
    this.method = request.method;
    this.url = request.url;
    this.params = request.params;
    this.headers = request.headers;
    this.native = request.native;
    this.#request = request;
    this.#isStreamed = isStreamed;
    const body = { get: () => this.#body(), enumerable: !isStreamed, configurable: true };
    Object.defineProperty(this, "body", body);
    // Fastify's request has the body too, for `request.native` and for hooks that run later.
    const native = Object(request.native) as { body?: unknown };
    if (!isStreamed && native.body === request.body) Object.defineProperty(native, "body", body);
  }

  get ip(): string | undefined {
    return this.#request.ip;
  }

  get signal(): AbortSignal {
    return this.#request.signal;
  }

  /** If `step` reads `body` too early, its outcome is dropped, and it runs again with the body. */
  loadingFor<Args extends unknown[], R>(step: (...args: Args) => R) {
    const run = async (args: Args): Promise<Awaited<R>> => await step(...args);
    return async (...args: Args): Promise<Awaited<R> | Result<never, DomainError>> => {
      const first = run(args);
      await Promise.allSettled([first]);
      if (this.#state !== "wanted" || this.#isStreamed) return first;
      this.#state = "unread";
      const loaded = await this.load();
      return loaded.ok ? run(args) : loaded;
    };
  }

  /** The chunks, which can be read once. They become `body` too, unless they pass `maxKept`. */
  take(maxKept: number = MAX_KEPT_FORM_BYTES): Chunks {
    // Access that was granted without the body that it asked for does not count.
    if (this.#state === "wanted") throw notKept();
    // A check may outlast its timeout, and must not go on without the body.
    if (this.#state !== "unread") fail(refusal("Request.Incomplete"));
    this.#state = "taken";
    const chunks = chunksIn(this.#request.body);
    const size = Number(this.headers["content-length"]);
    if (this.#isStreamed || size > maxKept) return chunks;

    let kept: ByteCollector | undefined = new ByteCollector(maxKept, size);
    let prototype = Uint8Array.prototype as object;
    const next = async () => {
      const read = await chunks.next();
      // Express and Fastify give a `Buffer`, whose `toString` is not that of a `Uint8Array`.
      if (read.done)
        this.bytes = kept && (Object.setPrototypeOf(kept.bytes, prototype) as Uint8Array);
      else if (kept?.add(read.value)) prototype = Object.getPrototypeOf(read.value) as object;
      else kept = undefined;
      return read;
    };
    return { next };
  }

  load(): Promise<Result<void, DomainError>> {
    return tryReading(async () => {
      const chunks = this.take(Infinity);
      while (!(await chunks.next()).done);
    });
  }

  /** After a failure there may be no body, as for any request that is refused early. */
  abandon(): void {
    this.#state = "abandoned";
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

  #body(): Uint8Array | undefined {
    if (this.bytes || this.#state === "abandoned") return this.bytes;
    if (this.#state === "unread") this.#state = "wanted";
    throw notKept();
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
    "request.body is not kept for a multipart form over 32 MiB, unless media.form has raw: true, and never for a streamed upload. Use the handler's body",
  );
}
