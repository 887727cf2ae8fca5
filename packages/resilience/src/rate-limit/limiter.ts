import type { AnyResult } from "@turnout/core";
import { cancelled, type Scope } from "../policy/scope.js";
import { operationResult, type Step, type Strategy } from "../policy/strategy.js";
import { sleep } from "../policy/waiting.js";
import { now } from "../state/clock.js";
import type { Gate, Turn } from "./gate.js";
import { Line, type Place } from "./line.js";
import type { LimitSettings } from "./options.js";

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
    const turn = gate(key, 0);
    return turn instanceof Promise ? turn.then(proceed) : proceed(turn);
  };
}

/**
 * Only the front of a line asks for a turn, which keeps the order and makes leaving free. Each run
 * does its own waiting, so none depends on a timer of a request that has ended.
 */
function queueing(settings: LimitSettings, gate: Gate): Strategy {
  const { limit, windowMs, maxWaitMs, maxQueue, maxKeys, keyOf, refuse, report } = settings;
  const lines = new Map<string | undefined, Line>();
  let keysWaiting = 0;

  async function run(next: Step, scope: Scope): Promise<unknown> {
    if (scope.aborted) return cancelled(scope.reason);
    const key = keyOf(scope);
    const deadline = now() + maxWaitMs;
    const line = lines.get(key) ?? new Line();
    lines.set(key, line);
    const place = line.join();
    try {
      if (line.waiting === 0) {
        // In memory this awaits nothing, so a burst takes its turns before any of it has to wait.
        const asked = gate(key, 0);
        const turn = asked instanceof Promise ? await asked : asked;
        if (turn.failure) return turn.failure;
        // The window may have moved on between the answers to a run ahead and to this one.
        if (line.waiting > 0) void turn.giveBack?.();
        else if (turn.isGranted) return next(scope);
        else line.opensAt = now() + turn.waitMs;
      }
      // The run starts before its place is given up, and so before the one behind it.
      return (await wait(line, place, scope, deadline)) ?? next(scope);
    } finally {
      line.leave(place);
      if (line.isEmpty) lines.delete(key);
    }
  }

  /** Gives nothing when the run may start, or else the result that ends it. */
  async function wait(line: Line, place: Place, scope: Scope, deadline: number) {
    const key = keyOf(scope);
    const soonest = line.opensAt + Math.floor(line.waiting / limit) * windowMs;
    const isFull = line.waiting >= maxQueue || (line.waiting === 0 && keysWaiting >= maxKeys);
    if (isFull || soonest > deadline) return refuse(key, Math.max(soonest - now(), 1));

    if (line.waiting++ === 0) keysWaiting++;
    report?.("rate-limit.queued", { key, queued: line.waiting });
    try {
      await line.reachFront(place, scope);
      return await takeTurn(line, scope, deadline);
    } finally {
      if (--line.waiting === 0) keysWaiting--;
    }
  }

  async function takeTurn(line: Line, scope: Scope, deadline: number) {
    const key = keyOf(scope);
    while (!scope.aborted) {
      const patienceMs = Math.max(deadline - now(), 0);
      const { isGranted, waitMs, giveBack, failure } = await gate(key, patienceMs);
      if (failure) return failure;
      if (!isGranted && waitMs > patienceMs) return refuse(key, waitMs);

      line.opensAt = now() + waitMs;
      if (waitMs > 0) await sleep(Math.ceil(waitMs), scope);
      if (scope.aborted) await giveBack?.();
      else if (isGranted) return undefined;
    }
    return cancelled(scope.reason);
  }

  return (next) => (scope) => run(next, scope).then<AnyResult>(operationResult);
}
