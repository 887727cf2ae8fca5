import { AsyncResult, type AwaitableResult, type Result } from "@turnout/core";
import type { Reply } from "@turnout/core/http";
import type { Caller } from "./access.js";
import { expectResult } from "./expect-result.js";
import type { InfrastructureError } from "./handlers.js";
import { toReply } from "./output.js";
import type { RequestContext } from "./request-context.js";

/** What a filter is given. */
export interface FilterContext<out Who extends Caller = Caller> extends RequestContext<
  Who | undefined
> {
  /** The checked `params`, `query`, `headers` and `body`. */
  readonly input: Readonly<Record<"params" | "query" | "headers" | "body", unknown>>;
}

/**
 * Runs around a handler, once access and input have been checked. It returns what `next` gives,
 * or a `reply` with more headers, or answers by itself. `E` is the declared errors that it may add.
 */
export type Filter<Who extends Caller = Caller, E = never> = <Inner>(
  context: FilterContext<Who>,
  next: () => AsyncResult<Reply, Inner>,
) => AwaitableResult<unknown, Inner | E | InfrastructureError>;

export type Outcome = Result<Reply, unknown>;

/** The first filter is the outermost. */
export function runFilters(
  filters: readonly Filter<Caller, unknown>[],
  context: FilterContext,
  innermost: () => Promise<Outcome>,
): Promise<Outcome> {
  const runFrom = async (index: number): Promise<Outcome> => {
    const filter = filters[index];
    if (filter === undefined) return innermost();

    let inner: Reply | undefined;
    const next = () => AsyncResult.from(runFrom(index + 1)).tap((given) => (inner = given));
    const outcome = expectResult(await filter(context, next), "A filter");
    return outcome.ok ? toReply(context.endpoint, outcome.value, inner) : outcome;
  };
  return runFrom(0);
}
