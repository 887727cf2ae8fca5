import { script } from "./script.js";

/**
 * A run that is willing to wait books a time ahead, so processes take turns and none is starved.
 * A booking is made only when the window is full until then. So the list stays in order, and a
 * release that knows nothing of bookings finds the window full for as long as there is one.
 *
 * A pause is an entry at the head of the list, marked by ".0", that leaves the window when the pause
 * ends. A release that knows nothing of pauses reads it as one more turn, and drops it as usual.
 */
export const RATE = /* @__PURE__ */ script(`
local commands = {}

-- Answers with the time that is left of a pause, and with whether the list has an entry for one.
local function readPause(windowMs)
  local head = redis.call('LINDEX', key, 0)
  if not head or string.sub(head, -2) ~= '.0' then return 0, false end
  return math.max(head + windowMs - now, 0), true
end

function commands.pausedFor(windowMs)
  return tostring((readPause(windowMs)))
end

function commands.pause(windowMs, pauseMs)
  local leftMs, hasEntry = readPause(windowMs)
  if leftMs >= tonumber(pauseMs) then return end
  if hasEntry then redis.call('LPOP', key) end
  redis.call('LPUSH', key, tostring(now + pauseMs - windowMs) .. '.0')
  if redis.call('PTTL', key) < tonumber(pauseMs) then redis.call('PEXPIRE', key, pauseMs) end
end

-- Answers with the time to wait, and with the time that it noted if the run has its turn.
function commands.take(limit, windowMs, patienceMs)
  local blocking = redis.call('LINDEX', key, '-' .. limit)
  local waitMs = blocking and math.max(blocking + windowMs - now, 0) or 0
  -- Nothing is booked in a pause, which could put the list out of order.
  local pauseMs = readPause(windowMs)
  if pauseMs > 0 or waitMs > tonumber(patienceMs) then return tostring(math.max(waitMs, pauseMs)) end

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
