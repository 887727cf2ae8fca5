import { createHash } from "node:crypto";

/**
 * A Lua script. It touches one key, which suits Redis Cluster. Its last argument is a deadline on
 * the server's clock, or empty. It answers with strings: the server's time, then either `late`,
 * having done nothing, or `done` and what its body returns.
 */
export interface Script {
  readonly source: string;
  readonly sha: string;
}

/** Times are the server's, because the clocks of the processes that share a key do not agree. */
export function script(body: string): Script {
  const source = `
local key = KEYS[1]
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)

local deadline = tonumber(table.remove(ARGV))
if deadline and now >= deadline then return { tostring(now), 'late' } end

local function body()
${body}
end
return { tostring(now), 'done', unpack(body()) }
`;
  return { source, sha: createHash("sha1").update(source).digest("hex") };
}
