/** A server's response, before it was interpreted or redacted. */
export interface SentResponse {
  /** Parsed JSON, or text. */
  readonly body: unknown;
  /** Read only on demand, so it may be a getter. */
  readonly headers?: Headers;
}

/** `new` gives the object that it is passed, so a subclass's fields are put on that object. */
class Passed {
  constructor(target: object) {
    return target;
  }
}

/**
 * Keeps a response in a private field of an error's `data`, which the copies that `withContext` and
 * `withCause` make have in common. No logger or serialiser can find it there. A `WeakMap` would hide
 * it as well, but costs the garbage collector more than the rest of the error does.
 */
export class KeptResponse extends Passed {
  readonly #response: SentResponse;

  constructor(data: object, response: SentResponse) {
    super(data);
    this.#response = response;
  }

  static attach(data: object, response: SentResponse): void {
    new KeptResponse(data, response);
  }

  static of(data: object): SentResponse | undefined {
    return #response in data ? data.#response : undefined;
  }
}
