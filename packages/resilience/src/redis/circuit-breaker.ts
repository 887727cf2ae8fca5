import { randomUUID } from "node:crypto";
import { type AsyncResult, err, type Result, type UnavailableError } from "@turnout/core";
import { asyncFrom, messageOf, resultFromJSON, trySync } from "@turnout/core/integration";
import { proceed, type Admission, type Permit } from "../circuit-breaker/admission.js";
import { Circuits } from "../circuit-breaker/circuits.js";
import {
  openMsAfter,
  toSettings,
  type BreakerSettings,
  type CircuitBreakerOptions,
  type CircuitState,
} from "../circuit-breaker/options.js";
import { toPolicy, type ResiliencePolicy } from "../policy/resilience-policy.js";
import { CIRCUIT } from "./circuit-script.js";
import type { Connection, Reply } from "./connection.js";
import { keysOf } from "./keys.js";

/** A circuit breaker whose state is in Redis. Its methods fail while Redis is down. */
export interface SharedCircuitBreaker<E> extends ResiliencePolicy<E> {
  /** The circuit's state, as the next call in any process would find it. */
  state(key?: string): AsyncResult<CircuitState, UnavailableError>;
  /** Refuses every call in every process until `reset`, or until 30 days pass without a call. */
  isolate(key?: string): AsyncResult<void, UnavailableError>;
  /** Closes the circuit and forgets its failures. */
  reset(key?: string): AsyncResult<void, UnavailableError>;
}

const HOUR_MS = 3_600_000;
const MAX_FAILURE_LENGTH = 4_096;
const MAX_MESSAGE_LENGTH = 500;

export function sharedCircuitBreaker<E>(
  connection: Connection,
  options: CircuitBreakerOptions,
): SharedCircuitBreaker<E> {
  const settings = toSettings(options);
  const { circuitKey, announce } = settings;
  const { prefix, refusesWhenDown } = connection.settings;
  const redisKey = keysOf(prefix, "circuit", settings.name);
  const scriptSettings = toScriptSettings(settings);
  const local = new Circuits(settings);

  /** Gives the command's answer, and announces a change of state that the command made. */
  async function send(
    how: "ask" | "insist",
    key: string | undefined,
    [command, ...args]: readonly [string, ...string[]],
    { id = randomUUID(), error }: { id?: string; error?: unknown } = {},
  ): Promise<Reply> {
    const reply = await connection[how](CIRCUIT, redisKey(key), [
      command,
      id,
      scriptSettings,
      ...args,
    ]);
    return reply.map(([from, to, ...answer]) => {
      const cause = to === "open" ? error : undefined;
      announce({ from: from as CircuitState, to: to as CircuitState, key, error: cause });
      return answer;
    });
  }

  async function admit(key: string | undefined): Promise<Result<Admission, UnavailableError>> {
    const lease = randomUUID();
    const reply = await send("ask", key, ["admit"], { id: lease });
    return reply.map(([answer, epoch = "", leftMs, failure = ""]): Admission => {
      const state = answer as Admission["state"];
      if (state === "closed" || state === "probing") return permit(state, key, epoch, lease);
      const retryAfterMs = state === "open" ? Number(leftMs) : undefined;
      return { state, retryAfterMs, lastFailure: readFailure(failure) };
    });
  }

  function permit(state: Permit["state"], key: string | undefined, epoch: string, lease: string) {
    const settle: Permit["settle"] = async (verdict, error) => {
      if (state === "closed" && verdict === "unknown") return;
      const failure = verdict === "failure" ? writeFailure(error) : "";
      const openMs = String(Math.ceil(openMsAfter(error, settings)));
      // The call is over, so a verdict that Redis did not get cannot change its result.
      void (await send("ask", key, ["settle", epoch, lease, verdict, failure, openMs], { error }));
    };
    return { state, settle };
  }

  const order = (command: string, key: string | undefined) =>
    asyncFrom(send("insist", circuitKey(key), [command]));

  return {
    ...toPolicy((next) => async (scope) => {
      const key = circuitKey(scope.run.key);
      const admission = await admit(key);
      if (!admission.ok && refusesWhenDown) return admission;
      return proceed(
        admission.ok ? admission.value : local.get(key).admit(),
        settings,
        next,
        scope,
      );
    }),
    state: (key) => order("state", key).map(([state]) => state as CircuitState),
    isolate: (key) => order("isolate", key).map(() => {}),
    reset: (key) => order("reset", key).map(() => {}),
  };
}

function toScriptSettings(settings: BreakerSettings): string {
  const { failures, failureRate, minCalls, probes, windowMs } = settings;
  const longestOpenMs = Math.ceil(Math.max(settings.openMs, settings.maxRetryAfterMs));
  const maxProbeMs = Math.ceil(settings.maxProbeMs);
  return JSON.stringify({
    failures,
    failureRate,
    minCalls,
    probes,
    windowMs,
    maxProbeMs,
    // As text, because Lua may hand a large number to PEXPIRE in exponent form.
    idleMs: String(HOUR_MS + Math.max(longestOpenMs, maxProbeMs, Math.ceil(windowMs))),
    isolatedMs: String(30 * 24 * HOUR_MS),
  });
}

/** Every rejected call reads it back, so a large or unserialisable error is cut down to its message. */
function writeFailure(error: unknown): string {
  const json = trySync(() => JSON.stringify(err(error)));
  if (json.ok && json.value.length <= MAX_FAILURE_LENGTH) return json.value;
  return JSON.stringify(err(messageOf(error).slice(0, MAX_MESSAGE_LENGTH)));
}

function readFailure(json: string): unknown {
  if (json === "") return undefined;
  const stored = resultFromJSON(json);
  return stored.ok ? undefined : stored.error;
}
