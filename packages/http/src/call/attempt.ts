import { CancelledError, err, TimeoutError } from "@turnout/core";
import type { AnyResult, DomainError, Err } from "@turnout/core";
import { onAbort } from "@turnout/core/integration";
import { classifyFailure } from "../errors/classify.js";
import { InvalidResponseError } from "../errors/http-error.js";
import { Redactor } from "../errors/redactor.js";
import type { Settings } from "../options/settings.js";
import { describeTarget } from "../request/url.js";
import type { Exchange, Incoming, Outgoing } from "../transport/transport.js";
import type { Call } from "./prepare.js";

/** One try at a call, with its redirects and its replay. It owns the timer and the connection. */
export class Attempt {
  readonly call: Call;
  /** Why the attempt ended early, if it did. */
  interruption: TimeoutError | CancelledError | undefined;
  /** The status that the call's own request got, before any redirect. */
  firstStatus: number | undefined;
  wasRedirected = false;
  readonly #sent: Outgoing[] = [];
  #exchange: Exchange | undefined;
  #stopWaiting: (() => void) | undefined;

  constructor(call: Call) {
    this.call = call;
  }

  /** Settles at the timeout or the abort even when `work` is stuck in the user's own code. */
  run(
    work: (attempt: Attempt) => Promise<AnyResult>,
    signal: AbortSignal | undefined,
  ): Promise<AnyResult> {
    return new Promise((resolve, reject) => {
      const interrupt = (error: DomainError) => {
        finish();
        resolve(err(error));
      };
      if (signal?.aborted) return resolve(this.fail(cancelled(signal)));
      const expire = () => {
        if (this.#stopWaiting === undefined) return interrupt(this.timeOut());
        this.#stopWaiting();
        // What is left may be the user's `onStatus`, which must not hang the call either.
        timer = this.startTimer(expire);
      };
      let timer = this.startTimer(expire);
      const unwatch = this.watch(signal, interrupt);
      const finish = () => {
        clearTimeout(timer);
        unwatch?.();
      };
      work(this).then(
        (result) => {
          finish();
          resolve(result);
        },
        (thrown: Error) => {
          finish();
          this.release();
          reject(thrown);
        },
      );
    });
  }

  startTimer(expire: () => void): ReturnType<typeof setTimeout> | undefined {
    const { timeoutMs } = this.call;
    return timeoutMs === Infinity ? undefined : setTimeout(expire, timeoutMs);
  }

  timeOut(): DomainError {
    const message = `The request timed out after ${this.call.timeoutMs} ms`;
    return this.#interrupt(new TimeoutError(message));
  }

  /**
   * Waits for something that the attempt can do without. After `maxWaitMs` it gives `undefined`
   * and the attempt goes on, as it does at the timeout with `outlastsTimeout`.
   */
  waitBriefly<T>(
    work: Promise<T>,
    maxWaitMs: number,
    outlastsTimeout: boolean,
  ): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      const stop = (value?: T) => {
        clearTimeout(timer);
        this.#stopWaiting = undefined;
        resolve(value);
      };
      const timer = setTimeout(stop, maxWaitMs);
      if (outlastsTimeout) this.#stopWaiting = stop;
      work.then(stop, reject);
    });
  }

  /** Returns the function that stops watching. */
  watch(
    signal: AbortSignal | undefined,
    interrupt: (error: DomainError) => void,
  ): (() => void) | undefined {
    return signal && onAbort(signal, () => interrupt(this.#interrupt(cancelled(signal))));
  }

  /** Gives up the previous response, if there is one. */
  send(request: Outgoing): Promise<Incoming> {
    if (this.interruption) throw new Error("The attempt has ended");
    this.release();
    this.#sent.push(request);
    this.#exchange = this.call.send(request, this.call);
    return this.#exchange.response;
  }

  /** Frees the connection from a body that will not be read to its end. */
  release(): void {
    this.#exchange?.abort();
    this.#exchange = undefined;
  }

  /** Says that the body was read to its end, which leaves nothing to free. */
  markRead(): void {
    this.#exchange = undefined;
  }

  get context(): Record<string, unknown> {
    const { settings, request, target } = this.call;
    return contextOf(settings, request.method, target);
  }

  get lastRequest(): Outgoing {
    return this.#sent.at(-1) ?? this.call.request;
  }

  redactor(): Redactor {
    return new Redactor(this.#sent);
  }

  fail<E extends DomainError>(error: E): Err<E> {
    this.release();
    return err(error.withContext(this.context));
  }

  failInTransport(thrown: unknown): Err<DomainError> {
    return this.fail(this.interruption ?? classifyFailure(thrown, this.redactor()));
  }

  refuseResponse(data: InvalidResponseError["data"]): Err<InvalidResponseError> {
    this.release();
    return err(this.invalidResponse(data));
  }

  /** Unlike `refuseResponse`, it leaves the connection open. */
  invalidResponse(data: InvalidResponseError["data"]): InvalidResponseError {
    const redactor = this.redactor();
    const { detail, issues } = data;
    return new InvalidResponseError(
      { ...data, detail: redactor.text(detail), ...(issues && { issues: redactor.json(issues) }) },
      { context: this.context },
    );
  }

  #interrupt(error: TimeoutError | CancelledError): DomainError {
    return (this.interruption = this.fail(error).error);
  }
}

/** Where a failed call went. It is kept out of messages, some of which reach this program's callers. */
export function contextOf(
  { base }: Settings,
  method: string,
  target: string,
): Record<string, unknown> {
  return { method, url: describeTarget(base, target) };
}

function cancelled(signal: AbortSignal): CancelledError {
  return new CancelledError("The request was cancelled", { cause: signal.reason });
}
