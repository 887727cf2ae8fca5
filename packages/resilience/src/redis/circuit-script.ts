import { BUCKETS } from "../circuit-breaker/tally.js";
import { script } from "./script.js";

/**
 * The twin of circuit-breaker/circuit.ts. It takes a command, a fresh id and the breaker's settings
 * as JSON. It answers with the state before, the state after, and what the command gives.
 */
export const CIRCUIT = /* @__PURE__ */ script(`
local command, id, settings = ARGV[1], ARGV[2], cjson.decode(ARGV[3])

-- A circuit without a key, because it is new, idle or evicted, is closed.
local circuit = { state = 'closed', epoch = '' }
local stored = redis.call('HGETALL', key)
for i = 1, #stored, 2 do circuit[stored[i]] = stored[i + 1] end
local before = circuit.state

local function set(field, value)
  circuit[field] = tostring(value)
  redis.call('HSET', key, field, circuit[field])
end

local function add(field)
  set(field, (circuit[field] or 0) + 1)
  return tonumber(circuit[field])
end

-- Each stay in a state has an epoch of its own, so that calls from an earlier one do not count.
local function enter(state, failure, openMs)
  redis.call('DEL', key)
  circuit = {}
  set('state', state)
  set('epoch', id)
  if failure then set('failure', failure) end
  if state == 'open' then set('until', now + openMs) end
end

local function openMsLeft()
  return circuit.state == 'open' and circuit['until'] - now or 0
end

local function tallyInARow(failed)
  if failed then return add('failures') >= settings.failures end
  if circuit.failures then redis.call('HDEL', key, 'failures') end
  return false
end

local function tallyByRate(failed)
  local step = math.floor(now * ${BUCKETS} / settings.windowMs)
  add('calls:' .. step)
  if failed then add('failures:' .. step) end
  local sums = { calls = 0, failures = 0 }
  for field, count in pairs(circuit) do
    local sum, at = field:match('^(%a+):(%d+)$')
    if sums[sum] and tonumber(at) > step - ${BUCKETS} then
      sums[sum] = sums[sum] + count
    elseif sums[sum] then
      redis.call('HDEL', key, field)
    end
  end
  return failed and sums.calls >= settings.minCalls
    and sums.failures / sums.calls >= settings.failureRate
end

local function takeLease()
  local taken = tonumber(circuit.successes or 0)
  for field, expiry in pairs(circuit) do
    if field:find('^lease:') then
      if tonumber(expiry) > now then taken = taken + 1 else redis.call('HDEL', key, field) end
    end
  end
  if taken >= settings.probes then return false end
  set('lease:' .. id, now + settings.maxProbeMs)
  return true
end

local commands = {}

function commands.admit()
  if circuit.state == 'open' and openMsLeft() <= 0 then enter('half-open', circuit.failure) end
  local answer = circuit.state == 'half-open' and takeLease() and 'probing' or circuit.state
  return answer, circuit.epoch, tostring(openMsLeft()), circuit.failure or ''
end

function commands.settle(epoch, lease, verdict, failure, openMs)
  if epoch ~= circuit.epoch then return end
  local failed = verdict == 'failure'
  if circuit.state == 'closed' then
    local tally = settings.failureRate and tallyByRate or tallyInARow
    if tally(failed) then enter('open', failure, openMs) end
  elseif failed then
    enter('open', failure, openMs)
  else
    redis.call('HDEL', key, 'lease:' .. lease)
    if verdict == 'success' and add('successes') >= settings.probes then enter('closed') end
  end
end

function commands.state()
  return circuit.state == 'open' and openMsLeft() <= 0 and 'half-open' or circuit.state
end

function commands.isolate() enter('isolated') end

function commands.reset() enter('closed') end

local answer = { commands[command](unpack(ARGV, 4)) }
redis.call('PEXPIRE', key, circuit.state == 'isolated' and settings.isolatedMs or settings.idleMs)
return { before, circuit.state, unpack(answer) }
`);
