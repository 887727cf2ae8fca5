import { CancelledError, err, TimeoutError } from "@turnout/core";
import type { AnyResult, DomainError, Err } from "@turnout/core";
import type { CallOptions } from "../client/call-options.js";
import type { Settings } from "../client/settings.js";
import { classifyFailure } from "../errors/classify.js";
import { InvalidResponseError } from "../errors/http-error.js";
import { Redactor } from "../errors/redactor.js";
import { describeTarget } from "../request/url.js";
import type { Exchange, Incoming, Outgoing } from "../transport/transport.js";
import { onAbort } from "./on-abort.js";

export interface Call {
  readonly settings: Settings;
  readonly options: CallOptions;
  /** The path or URL as the caller wrote it. */
  readonly target: string;
  readonly request: Outgoing;
}

/** One try at a call, with its redirects and its replay. It owns the timer and the connection. */
export class Attempt {
  readonly call: Call;
  /** Why the attempt ended early, if it did. */
  interruption: TimeoutError | CancelledError | undefined;
  readonly timeoutMs: number;
  readonly #sent: Outgoing[] = [];
  #exchange: Exchange | undefined;

  constructor(call: Call) {
    this.call = call;
    this.timeoutMs = call.options.timeoutMs ?? call.settings.timeoutMs;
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
      const timer = this.startTimer(interrupt);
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

  startTimer(interrupt: (error: DomainError) => void): ReturnType<typeof setTimeout> | undefined {
    const { timeoutMs } = this;
    if (timeoutMs === Infinity) return undefined;
    return setTimeout(() => {
      interrupt(this.#interrupt(new TimeoutError(`The request timed out after ${timeoutMs} ms`)));
    }, timeoutMs);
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
    this.#exchange = this.call.settings.send(request);
    return this.#exchange.response;
  }

  /** Frees the connection from a body that will not be read to its end. */
  release(): void {
    this.#exchange?.abort();
    this.#exchange = undefined;
  }

  get lastRequest(): Outgoing {
    return this.#sent.at(-1) ?? this.call.request;
  }

  redactor(): Redactor {
    return new Redactor(this.#sent);
  }

  fail<E extends DomainError>(error: E): Err<E> {
    this.release();
    const { settings, request, target } = this.call;
    return err(error.withContext(contextOf(settings, request.method, target)));
  }

  failInTransport(thrown: unknown): Err<DomainError> {
    return this.fail(this.interruption ?? classifyFailure(thrown, this.redactor()));
  }

  refuseResponse(data: InvalidResponseError["data"]): Err<InvalidResponseError> {
    const redactor = this.redactor();
    const { detail, issues } = data;
    return this.fail(
      new InvalidResponseError({
        ...data,
        detail: redactor.text(detail),
        ...(issues && { issues: redactor.json(issues) }),
      }),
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
