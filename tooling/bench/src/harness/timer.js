// The process that `startTimer` starts: it times one batch of calls a turn.
import { measureOnRequest } from "./processes.js";

const MIN_BATCH_MS = 15;

const [moduleUrl, exportName] = process.argv.slice(2);
const work = (await import(moduleUrl))[exportName];

// Every outcome is stored where the engine cannot prove that nobody reads it.
export const outcomes = new Array(16).fill(null);

function runSync(calls) {
  for (let i = 0; i < calls; i++) outcomes[i & 15] = work(i & 0xffff);
}

async function runAsync(calls) {
  for (let i = 0; i < calls; i++) outcomes[i & 15] = await work(i & 0xffff);
}

const probe = work(0);
const run = typeof probe?.then === "function" ? runAsync : runSync;
await probe;

async function timeBatch(calls) {
  const start = performance.now();
  await run(calls);
  return performance.now() - start;
}

let calls = 16;

measureOnRequest(async () => {
  let elapsedMs;
  // The batch grows as the engine speeds the work up.
  while ((elapsedMs = await timeBatch(calls)) < MIN_BATCH_MS) calls *= 2;
  return (elapsedMs * 1e6) / calls;
});
