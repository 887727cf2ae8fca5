import { script } from "./script.js";

/** A load that takes longer than this may find its claim gone, and then stores nothing. */
const CLAIM_MS = 300_000;

/**
 * A load first takes a claim, and may change the entry only while that claim is there. So a value
 * that was read before an invalidation, in any process, is never stored after it.
 */
export const CACHE = /* @__PURE__ */ script(`
local value, storedAt, claim = unpack(redis.call('HMGET', key, 'value', 'storedAt', 'claim'))
local commands = {}

function commands.peek(maxAgeMs)
  maxAgeMs = tonumber(maxAgeMs)
  if value and maxAgeMs > 0 and now - storedAt < maxAgeMs then return 'found', value end
  return 'missing'
end

function commands.read(maxAgeMs, newClaim)
  if commands.peek(maxAgeMs) == 'found' then return 'found', value end
  if not claim then redis.call('HSET', key, 'claim', newClaim) end
  if redis.call('PTTL', key) < ${CLAIM_MS} then redis.call('PEXPIRE', key, '${CLAIM_MS}') end
  return 'claimed', claim or newClaim
end

function commands.write(heldClaim, newValue, keepMs)
  if claim ~= heldClaim then return end
  redis.call('HDEL', key, 'claim')
  redis.call('HSET', key, 'value', newValue, 'storedAt', tostring(now))
  redis.call('PEXPIRE', key, keepMs)
end

function commands.drop(heldClaim)
  if claim == heldClaim then redis.call('DEL', key) end
end

function commands.invalidate()
  redis.call('DEL', key)
end

return { commands[ARGV[1]](unpack(ARGV, 2)) }
`);
