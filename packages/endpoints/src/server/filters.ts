import type { AsyncResult, AwaitableResult, Result } from "@turnout/core";
import type { Reply } from "@turnout/core/http";
import { asyncFrom, expectResult } from "@turnout/core/integration";
import { after } from "../eventually.js";
import type { AnyCaller, Caller } from "./access.js";
import type { InfrastructureError } from "./handlers.js";
import type { Plan } from "./plan.js";
import type { RequestContext } from "./request-context.js";

/** The context that a filter receives. */
export interface FilterContext<out Who extends AnyCaller = Caller> extends RequestContext<
  Who | undefined
> {
  /** The checked `params`, `query`, `headers` and `body`, and any `cookies`. */
  readonly input: Readonly<Record<"params" | "query" | "headers" | "body", unknown>> & {
    readonly cookies?: unknown;
  };
}

/**
 * Runs around a handler, once access and input have been checked. It returns what `next` gives,
 * or a `reply` with more headers, or answers by itself. `E` is the declared errors that it may add.
 */
export type Filter<Who extends AnyCaller = Caller, E = never> = <Inner>(
  context: FilterContext<Who>,
  next: () => AsyncResult<Reply, Inner>,
) => AwaitableResult<unknown, Inner | E | InfrastructureError>;

export type Outcome = Result<Reply, unknown>;

/** The first filter is the outermost. */
export function runFilters(
  { filters, writeOutput }: Pick<Plan, "filters" | "writeOutput">,
  context: FilterContext<AnyCaller>,
  innermost: () => AwaitableResult<Reply>,
): AwaitableResult<Reply> {
  const runFrom = (index: number): AwaitableResult<Reply> => {
    const filter = filters[index];
    if (filter === undefined) return innermost();

    let inner: Reply | undefined;
    // Async, so that a throw inside reaches the filter as a rejection, wherever it came from.
    const runInner = async () => runFrom(index + 1);
    const next = () => asyncFrom(runInner()).tap((given) => (inner = given));
    return after(filter(context, next), (returned) => {
      const outcome = expectResult(returned, "What a filter returns");
      return outcome.ok ? writeOutput(outcome.value, inner) : outcome;
    });
  };
  return runFrom(0);
}
