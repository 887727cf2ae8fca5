import type { AnyResult } from "@turnout/core";
import { isRetryable, retryAfterOf } from "../policy/failures.js";
import { cancelled, type Scope } from "../policy/scope.js";
import { operationResult, type Step, type Strategy } from "../policy/strategy.js";
import { sleep } from "../policy/waiting.js";
import { now } from "../state/clock.js";
import type { Gate, Turn } from "./gate.js";
import { Line } from "./line.js";
import type { LimitSettings } from "./options.js";

/** The longest pause, unless runs may wait longer. A wrong `Retry-After` must not shut a limit for good. */
const MAX_PAUSE_MS = 60_000;

const BEHIND_OTHERS: Turn = { isGranted: false, waitMs: 0 };

/** The part of a rate limit that is the same in memory and on Redis. */
export function limiter(settings: LimitSettings, gate: Gate): Strategy {
  return (settings.maxWaitMs === 0 ? refusing : queueing)(settings, gate);
}

function refusing({ keyOf, refuse }: LimitSettings, gate: Gate): Strategy {
  return (next) => (scope) => {
    const key = keyOf(scope);
    const proceed = ({ isGranted, waitMs, failure }: Turn) =>
      isGranted
        ? next(scope).then(operationResult)
        : Promise.resolve(failure ?? refuse(key, waitMs));
    const turn = gate.take(key, 0);
    return turn instanceof Promise ? turn.then(proceed) : proceed(turn);
  };
}

/**
 * A run asks for a turn when it finds no queue, or has reached the front of it, which keeps the
 * order and makes leaving free. Each run does its own waiting, so none depends on a timer of a
 * request that has ended.
 */
function queueing(settings: LimitSettings, gate: Gate): Strategy {
  const { limit, windowMs, maxWaitMs, maxQueue, maxKeys, keyOf, refuse, report } = settings;
  const lines = new Map<string | undefined, Line>();
  const linesWithQueue = new Set<Line>();

  async function run(next: Step, scope: Scope): Promise<AnyResult> {
    const key = keyOf(scope);
    const deadline = now() + maxWaitMs;
    const line = lines.get(key) ?? new Line(linesWithQueue);
    lines.set(key, line);
    const place = line.join();
    try {
      for (let isQueued = false; !scope.aborted; isQueued = true) {
        const isNext = () => isQueued || line.queueLength === 0;
        const patienceMs = isQueued ? Math.max(deadline - now(), 0) : 0;
        const asked = isNext() ? gate.take(key, patienceMs) : BEHIND_OTHERS;
        // In memory this awaits nothing, so a burst takes its turns before any of it has to wait.
        const turn = asked instanceof Promise ? await asked : asked;
        if (turn.failure) return turn.failure;
        // Asked again, since a run ahead may have been queued while the answer was on its way.
        if (isNext()) line.opensAt = now() + turn.waitMs;

        // The run starts before its place is given up, and so before the one behind it.
        if (isQueued) {
          if (!turn.isGranted && turn.waitMs > patienceMs) return refuse(key, turn.waitMs);
          if (await waitFor(turn, scope)) return start(next, scope);
        } else if (turn.isGranted && isNext()) {
          return start(next, scope);
        } else {
          void turn.giveBack?.();
          const soonest = line.opensAt + Math.floor(line.queueLength / limit) * windowMs;
          if (isFull(line) || soonest > deadline) return refuse(key, Math.max(soonest - now(), 1));
          const front = line.queue(place, scope);
          report?.("rate-limit.queued", { key, queued: line.queueLength });
          await front;
        }
      }
      return cancelled(scope.reason);
    } finally {
      line.leave(place);
      if (line.isEmpty) lines.delete(key);
    }
  }

  function isFull({ queueLength }: Line): boolean {
    return queueLength >= maxQueue || (queueLength === 0 && linesWithQueue.size >= maxKeys);
  }

  /** When the service asks one run to wait, the others of its key wait too. */
  async function start(next: Step, scope: Scope): Promise<AnyResult> {
    const { calls } = scope.run;
    const result = operationResult(await next(scope));
    // With no call made, it was a policy further in that asked, and maybe only for this run.
    if (result.ok || scope.run.calls === calls || !isRetryable(result.error)) return result;
    const pauseMs = Math.min(retryAfterOf(result.error) ?? 0, Math.max(maxWaitMs, MAX_PAUSE_MS));
    if (pauseMs > 0) await gate.pause(keyOf(scope), pauseMs);
    return result;
  }

  return (next) => (scope) => run(next, scope);
}

/** Waits out a turn's delay, and tells whether the run may then start. */
async function waitFor(turn: Turn, scope: Scope): Promise<boolean> {
  if (turn.waitMs > 0) await sleep(Math.ceil(turn.waitMs), scope);
  const isPaused = turn.waitMs > 0 && !scope.aborted && (await turn.isPaused?.());
  if (turn.isGranted && !isPaused && !scope.aborted) return true;
  await turn.giveBack?.();
  return false;
}
