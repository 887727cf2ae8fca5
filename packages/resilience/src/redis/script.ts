import { createHash } from "node:crypto";

/** A Lua script. It touches one key, which suits Redis Cluster, and answers with a list of strings. */
export interface Script {
  readonly source: string;
  readonly sha: string;
}

/** Times are the server's, because the clocks of the processes that share a key do not agree. */
const PRELUDE = `
local key = KEYS[1]
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
`;

export function script(body: string): Script {
  const source = PRELUDE + body;
  return { source, sha: createHash("sha1").update(source).digest("hex") };
}
