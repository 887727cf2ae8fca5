import type { DomainError } from "@turnout/core";
import type { Attempt } from "../call/attempt.js";
import type { Incoming } from "../transport/transport.js";
import { withOwnBuffer } from "./bytes.js";
import { hasNoBody, tooLarge } from "./read-bytes.js";

/**
 * The body as a stream that outlives its call, and fails with an `HttpError`. The caller's signal
 * still ends it, and the timeout now bounds each wait for a chunk.
 */
export function toStream(
  attempt: Attempt,
  response: Incoming,
  maxBodyBytes = Infinity,
): ReadableStream<Uint8Array> {
  if (hasNoBody(attempt, response) || attempt.interruption) {
    attempt.release();
    return new ReadableStream({ start: (controller) => controller.close() });
  }
  const { signal } = attempt.call.options;
  let controller: ReadableStreamDefaultController<Uint8Array>;
  let timer: ReturnType<Attempt["startTimer"]>;
  let length = 0;
  let isOpen = true;

  const finish = () => {
    isOpen = false;
    clearTimeout(timer);
    unwatch?.();
    attempt.release();
  };
  const fail = (error: DomainError) => {
    finish();
    controller.error(error);
  };
  const deliver = (chunk: Uint8Array | undefined) => {
    clearTimeout(timer);
    if (!isOpen) return;
    if (chunk === undefined) {
      finish();
      controller.close();
    } else if ((length += chunk.length) > maxBodyBytes) {
      fail(tooLarge(attempt, response, maxBodyBytes).error);
    } else {
      controller.enqueue(withOwnBuffer(chunk));
    }
  };
  const unwatch = attempt.watch(signal, fail);

  return new ReadableStream<Uint8Array>(
    {
      start: (started) => void (controller = started),
      pull: () => {
        timer = attempt.startTimer(() => fail(attempt.timeOut()));
        return response
          .read()
          .then(deliver, (thrown) => fail(attempt.failInTransport(thrown).error));
      },
      cancel: finish,
    },
    // Nothing is read ahead, so no timer runs while the consumer is the slow one.
    { highWaterMark: 0 },
  );
}
