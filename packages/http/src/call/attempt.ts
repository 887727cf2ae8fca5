import { CancelledError, err, TimeoutError } from "@turnout/core";
import type { AnyResult, DomainError, Err } from "@turnout/core";
import { onAbort } from "@turnout/core/integration";
import { InvalidResponseError } from "../errors/http-error.js";
import { Redactor } from "../errors/redactor.js";
import type { Settings } from "../options/settings.js";
import { describeTarget } from "../request/url.js";
import type { Exchange, Incoming, Outgoing, SendOptions } from "../transport/transport.js";
import type { Call } from "./prepare.js";

const DEFAULT_TIMEOUT_MS = 30_000;

/** One try at a call, with its redirects and its replay. It owns the timer and the connection. */
export class Attempt implements SendOptions {
  declare readonly call: Call;
  declare readonly timeoutMs: number;
  /** When it times out, by `performance.now()`. */
  declare readonly deadline: number;
  declare readonly redirect: SendOptions["redirect"];
  declare readonly fetchOptions: SendOptions["fetchOptions"];
  /** Why the attempt ended early, if it did. */
  interruption: TimeoutError | CancelledError | undefined;
  /** The status that the call's own request got, before any redirect. */
  firstStatus: number | undefined;
  wasRedirected = false;
  readonly #sent: Outgoing[] = [];
  #exchange: Exchange | undefined;

  /** The default timeout gives way to a longer one that the user set on the policy. */
  constructor(call: Call, policyTimeoutMs = 0) {
    const { settings, options } = (this.call = call);
    this.timeoutMs =
      options.timeoutMs ?? settings.timeoutMs ?? Math.max(DEFAULT_TIMEOUT_MS, policyTimeoutMs);
    this.deadline = performance.now() + this.timeoutMs;
    this.redirect = options.redirect ?? settings.redirect;
    this.fetchOptions = options.fetchOptions
      ? { ...settings.fetchOptions, ...options.fetchOptions }
      : settings.fetchOptions;
  }

  /** Settles at the timeout or the abort even when the exchange is stuck in the user's own code. */
  run(signal: AbortSignal | undefined): Promise<AnyResult> {
    return new Promise((resolve, reject) => {
      const interrupt = (error: DomainError) => {
        finish();
        resolve(err(error));
      };
      if (signal?.aborted) return resolve(this.fail(cancelled(signal)));
      const timer = this.startTimer(() => interrupt(this.timeOut()));
      const unwatch = this.watch(signal, interrupt);
      const finish = () => {
        clearTimeout(timer);
        unwatch?.();
      };
      this.call.settings.steps.exchange(this).then(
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
    const { timeoutMs } = this;
    return timeoutMs === Infinity ? undefined : setTimeout(expire, timeoutMs);
  }

  timeOut(): DomainError {
    const message = `The request timed out after ${this.timeoutMs} ms`;
    return this.#interrupt(new TimeoutError(message));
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
    const { settings, options } = this.call;
    const send = options.progress?.watch(settings.send) ?? settings.send;
    this.#exchange = send(request, this);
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
    return this.fail(
      this.interruption ?? this.call.settings.steps.classify(thrown, this.redactor()),
    );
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
