import { toPolicy, type ResiliencePolicy } from "../policy/resilience-policy.js";
import { localGate, type Gate } from "../rate-limit/gate.js";
import { limiter } from "../rate-limit/limiter.js";
import { toLimitSettings, type RateLimitOptions } from "../rate-limit/options.js";
import type { Connection } from "./connection.js";
import { keysOf } from "./keys.js";
import { RATE } from "./rate-script.js";

export function sharedRateLimit<E>(
  connection: Connection,
  options: RateLimitOptions & { readonly name: string },
): ResiliencePolicy<E> {
  const settings = toLimitSettings(options);
  const { prefix, refusesWhenDown } = connection.settings;
  const redisKey = keysOf(prefix, "rate", options.name);
  const windowMs = Math.ceil(settings.windowMs);
  const local = localGate(settings);

  const ask = (key: string | undefined, ...args: (string | number)[]) =>
    connection.ask(RATE, redisKey(key), args);

  const gate: Gate = {
    async take(key, patienceMs) {
      const reply = await ask(key, "take", settings.limit, windowMs, Math.floor(patienceMs));
      if (!reply.ok) {
        return refusesWhenDown
          ? { isGranted: false, waitMs: 0, failure: reply }
          : local.take(key, 0);
      }
      const [wait, turn] = reply.value;
      const waitMs = Number(wait);
      if (turn === undefined) return { isGranted: false, waitMs };
      return {
        isGranted: true,
        waitMs,
        giveBack: () => ask(key, "giveBack", turn),
        isPaused: async () => Number((await ask(key, "pausedFor", windowMs)).unwrapOr([])[0]) > 0,
      };
    },
    async pause(key, pauseMs) {
      // Also here, for when Redis is down.
      await local.pause(key, pauseMs);
      void (await ask(key, "pause", windowMs, Math.ceil(pauseMs)));
    },
  };

  return toPolicy(limiter(settings, gate));
}
