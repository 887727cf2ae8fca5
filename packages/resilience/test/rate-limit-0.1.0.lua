-- The rate limit script of release 0.1.0, which shares keys with later ones. Never edit it.
local key = KEYS[1]
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)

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
