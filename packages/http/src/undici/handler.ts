export type ResponseHeaders = Record<string, string | string[] | undefined>;

export interface Controller {
  abort(reason: Error): void;
  pause(): void;
  resume(): void;
}

/**
 * A handler for every version of undici. 7 and 8 call the abstract methods. 6 calls the others,
 * which pass on to them.
 */
export abstract class Handler {
  #controller!: Controller;
  #resume: (() => void) | undefined;
  #isPaused = false;

  abstract onRequestStart(controller: Controller): void;
  abstract onResponseStart(
    controller: Controller,
    status: number,
    headers: ResponseHeaders,
    statusText?: string,
  ): void;
  abstract onResponseData(controller: Controller, chunk: Buffer): void;
  abstract onResponseEnd(): void;
  abstract onResponseError(controller: Controller | undefined, error: Error): void;

  onConnect(abort: (reason: Error) => void): void {
    this.#controller = {
      abort,
      pause: () => (this.#isPaused = true),
      resume: () => {
        this.#isPaused = false;
        this.#resume?.();
      },
    };
    this.onRequestStart(this.#controller);
  }

  onHeaders(status: number, raw: Buffer[], resume: () => void, statusText: string): boolean {
    this.#resume = resume;
    this.onResponseStart(this.#controller, status, parseHeaders(raw), statusText);
    return true;
  }

  onData(chunk: Buffer): boolean {
    this.onResponseData(this.#controller, chunk);
    return !this.#isPaused;
  }

  onComplete(): void {
    this.onResponseEnd();
  }

  onError(error: Error): void {
    this.onResponseError(this.#controller, error);
  }
}

/** Names and values take turns in the list. A mock gives a list for a repeated header. */
function parseHeaders(raw: readonly (Buffer | Buffer[])[]): ResponseHeaders {
  const headers = Object.create(null) as Record<string, string[]>;
  for (let index = 0; index < raw.length; index += 2) {
    const values = [raw[index + 1] ?? []].flat().map((value) => value.toString("latin1"));
    (headers[String(raw[index]).toLowerCase()] ??= []).push(...values);
  }
  return headers;
}
