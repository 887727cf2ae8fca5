// The process that `timeInProcess` starts: warms up for as long as it then measures.
import { median } from "./median.js";

const [moduleUrl, exportName, duration] = process.argv.slice(2);
const work = (await import(moduleUrl))[exportName];
const BATCHES = 10;
const batchMs = Number(duration) / BATCHES;

// Every outcome is stored where the engine cannot prove that nobody reads it.
const outcomes = new Array(16).fill(null);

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
for (let warm = 0; warm < BATCHES;) {
  if ((await timeBatch(calls)) < batchMs / 2) calls *= 2;
  else warm++;
}

const batches = [];
while (batches.length < BATCHES) batches.push(await timeBatch(calls));
process.send({
  nanoseconds: (median(batches) * 1e6) / calls,
  consumed: outcomes.filter(Boolean).length,
});
