import { script } from "./script.js";

/**
 * A run that is willing to wait books a time ahead, so processes take turns and none is starved.
 * A booking is made only when the window is full until then. So the list stays in order, and a
 * release that knows nothing of bookings finds the window full for as long as there is one.
 */
export const RATE = /* @__PURE__ */ script(`
local commands = {}

-- Answers with the time to wait, and with the time that it noted if the run has its turn.
function commands.take(limit, windowMs, patienceMs)
  local blocking = redis.call('LINDEX', key, '-' .. limit)
  local waitMs = blocking and math.max(blocking + windowMs - now, 0) or 0
  if waitMs > tonumber(patienceMs) then return tostring(waitMs) end

  -- Dropping two for each one added empties a backlog without ever stalling the server.
  for _ = 1, 2 do
    local oldest = redis.call('LINDEX', key, 0)
    if oldest and oldest + windowMs <= now then redis.call('LPOP', key) end
  end
  local turn = tostring(now + waitMs)
  redis.call('RPUSH', key, turn)
  redis.call('PEXPIRE', key, tostring(waitMs + windowMs))
  return tostring(waitMs), turn
end

-- Later bookings were counted from this one, so only the last can be taken out.
function commands.giveBack(turn)
  if redis.call('LINDEX', key, -1) == turn then redis.call('RPOP', key) end
end

return { commands[ARGV[1]](unpack(ARGV, 2)) }
`);
