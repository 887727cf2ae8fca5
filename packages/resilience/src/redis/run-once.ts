import { checkOptions } from "../policy/option-rules.js";
import type { ResiliencePolicy } from "../policy/resilience-policy.js";
import { SHARED_ONCE_RULES, type RunOnceOptions } from "../run-once/options.js";
import { runOnce, type RunOnceError } from "../run-once/run-once.js";
import type { RunOnceStore } from "../run-once/store.js";
import type { Connection, Reply } from "./connection.js";
import { keysOf } from "./keys.js";
import { script } from "./script.js";

/** The options of a shared `runOnce`. */
export type SharedRunOnceOptions = Omit<RunOnceOptions, "store" | "maxEntries" | "maxBytes"> & {
  /** Policies of the same name share their keys. */
  readonly name: string;
};

/** `replace` also fills a key that has expired, since the work was done and nobody has redone it. */
const ONCE = /* @__PURE__ */ script(`
local held = redis.call('GET', key)
local commands = {}

function commands.claim(claim, ttlMs)
  if not held then redis.call('SET', key, claim, 'PX', ttlMs) end
  return held or claim
end

function commands.replace(claim, record, ttlMs)
  if held and held ~= claim and held ~= record then return 'taken' end
  redis.call('SET', key, record, 'PX', ttlMs)
  return 'stored'
end

function commands.release(claim)
  if held == claim then redis.call('DEL', key) end
end

return { commands[ARGV[1]](unpack(ARGV, 2)) }
`);

/** It has no local fallback, whatever `whenDown` says: another process may have done the work. */
export function sharedRunOnce(
  connection: Connection,
  options: SharedRunOnceOptions,
): ResiliencePolicy<RunOnceError> {
  checkOptions("runOnce", options, SHARED_ONCE_RULES);
  const redisKey = keysOf(connection.settings.prefix, "once", options.name);
  const insist = (key: string, ...args: (string | number)[]) =>
    answerOf(connection.insist(ONCE, redisKey(key), args));

  const store: RunOnceStore = {
    claim: (key, ...args) => answerOf(connection.ask(ONCE, redisKey(key), ["claim", ...args])),
    replace: async (key, ...args) => (await insist(key, "replace", ...args)) === "stored",
    release: (key, claim) => insist(key, "release", claim),
  };
  return runOnce({ ...options, store });
}

async function answerOf(reply: Promise<Reply>): Promise<string | undefined> {
  return (await reply).unwrapOrThrow()[0];
}
