// The process that `startTimer` starts: warms up, and then times one batch of calls a turn.
import { measureOnRequest } from "./processes.js";

const WARM_UP_BATCHES = 10;
const BATCH_MS = 20;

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
for (let warm = 0; warm < WARM_UP_BATCHES;) {
  if ((await timeBatch(calls)) < BATCH_MS / 2) calls *= 2;
  else warm++;
}

measureOnRequest(async () => ((await timeBatch(calls)) * 1e6) / calls);
