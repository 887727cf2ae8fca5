import { toPolicy, type ResiliencePolicy } from "../policy/resilience-policy.js";
import { expectResult } from "../policy/strategy.js";
import { createLimiter } from "../rate-limit/limiter.js";
import type { RateLimitOptions } from "../rate-limit/rate-limit.js";
import type { Connection } from "./connection.js";
import { keysOf } from "./keys.js";
import { script } from "./script.js";

/** Answers with 0 for an admitted call, or else with the time to wait. */
const ADMIT = /* @__PURE__ */ script(`
local limit, windowMs = ARGV[1], ARGV[2]

local blocking = redis.call('LINDEX', key, '-' .. limit)
if blocking and blocking + windowMs > now then
  return { tostring(blocking + windowMs - now) }
end

-- Dropping two for each one added empties a backlog without ever stalling the server.
for _ = 1, 2 do
  local oldest = redis.call('LINDEX', key, 0)
  if oldest and oldest + windowMs <= now then redis.call('LPOP', key) end
end
redis.call('RPUSH', key, tostring(now))
redis.call('PEXPIRE', key, windowMs)
return { '0' }
`);

export function sharedRateLimit<E>(
  connection: Connection,
  options: RateLimitOptions & { readonly name: string },
): ResiliencePolicy<E> {
  const { keyOf, admitLocally, refuse } = createLimiter(options);
  const { prefix, refusesWhenDown } = connection.settings;
  const redisKey = keysOf(prefix, "rate", options.name);
  const args = [options.limit, Math.ceil(options.windowMs)];

  return toPolicy((next) => async (scope) => {
    const key = keyOf(scope);
    const reply = await connection.ask(ADMIT, redisKey(key), args);
    if (!reply.ok && refusesWhenDown) return reply;
    const waitMs = reply.ok ? Number(reply.value[0]) : admitLocally(key);
    return waitMs === 0 ? expectResult(await next(scope)) : refuse(key, waitMs);
  });
}
