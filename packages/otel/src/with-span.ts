import {
  context,
  SpanKind,
  trace,
  type Attributes,
  type Link,
  type Span,
} from "@opentelemetry/api";
import type {
  AnyResult,
  AsyncResult,
  AwaitableResult,
  ErrorOf,
  Result,
  ValueOf,
} from "@turnout/core";
import { asyncFrom, expectResult, isThenable, notify } from "@turnout/core/integration";
import { measureOperation } from "./metrics.js";
import { endingAttributes, endingOf, type Ending } from "./outcome.js";
import { contextFrom, type IncomingHeaders } from "./propagation.js";
import { recordEnding } from "./record-ending.js";
import { SCOPE } from "./scope.js";

/** Options for `withSpan` and `withSpanSync`. */
export interface WithSpanOptions {
  /** Default: `SpanKind.SERVER` with `headers`, otherwise `SpanKind.INTERNAL`. */
  readonly kind?: SpanKind | undefined;
  /** Attributes for the span. They are not added to metrics, so they can hold ids. */
  readonly attributes?: Attributes | undefined;
  /** Links to related spans. */
  readonly links?: readonly Link[] | undefined;
  /** Incoming headers. The span continues their trace instead of the active trace. */
  readonly headers?: IncomingHeaders | undefined;
}

/**
 * Runs an operation, sync or async, in a new active span, and records its outcome on the span and
 * in the metrics. A throw is recorded too, and makes the result reject.
 *
 * @param name Also a metric attribute, so keep ids out of it.
 * @example
 * const receipt = await withSpan("stock.reserve", () => reserve(order));
 */
export function withSpan<R extends AwaitableResult>(
  name: string,
  operation: (span: Span) => R,
  options?: WithSpanOptions,
): AsyncResult<ValueOf<R>, ErrorOf<R>> {
  const { activate, finish, rethrow } = start(name, operation, options);
  const settled = activate(async (span) => {
    try {
      return finish(await operation(span));
    } catch (thrown) {
      return rethrow(thrown);
    }
  });
  return asyncFrom(settled) as AsyncResult<ValueOf<R>, ErrorOf<R>>;
}

/** `withSpan` for a synchronous operation. It returns the result itself, and a throw stays a throw. */
export function withSpanSync<R extends AnyResult>(
  name: string,
  operation: (span: Span) => R,
  options?: WithSpanOptions,
): Result<ValueOf<R>, ErrorOf<R>> {
  const { activate, finish, rethrow } = start(name, operation, options);
  return activate((span) => {
    try {
      return finish(operation(span));
    } catch (thrown) {
      return rethrow(thrown);
    }
  }) as Result<ValueOf<R>, ErrorOf<R>>;
}

function start(name: string, operation: unknown, options: WithSpanOptions = {}) {
  if (typeof name !== "string" || name === "" || typeof operation !== "function") {
    throw new TypeError('A span needs a name and a function: withSpan("name", () => result)');
  }
  const { headers, attributes = {}, links = [] } = options;
  const kind = options.kind ?? (headers ? SpanKind.SERVER : SpanKind.INTERNAL);
  const parent = headers ? contextFrom(headers) : context.active();
  const startedAt = performance.now();
  const span = trace
    .getTracer(SCOPE)
    .startSpan(name, { kind, attributes, links: [...links] }, parent);

  // Each step is guarded, so that a broken exporter neither changes the result nor leaks the span.
  const end = (ending: Ending) => {
    const durationMs = performance.now() - startedAt;
    notify(recordEnding, span, kind === SpanKind.SERVER, ending);
    notify(() =>
      measureOperation({ "turnout.operation": name, ...endingAttributes(ending) }, durationMs),
    );
    notify(() => span.end());
  };
  return {
    activate: <T>(run: (span: Span) => T) =>
      context.with(trace.setSpan(parent, span), run, undefined, span),
    finish: (returned: unknown): AnyResult => {
      if (isThenable(returned)) refusePromise(returned, name);
      const result = expectResult(returned, `What the operation "${name}" returns`);
      end(endingOf(result));
      return result;
    },
    rethrow: (thrown: unknown): never => {
      end({ outcome: "thrown", error: thrown });
      throw thrown;
    },
  };
}

function refusePromise(returned: PromiseLike<unknown>, name: string): never {
  // The mistake is reported once, here, and not again as an unhandled rejection.
  returned.then(undefined, () => {});
  throw new TypeError(`The operation "${name}" is asynchronous: use withSpan, not withSpanSync`);
}
