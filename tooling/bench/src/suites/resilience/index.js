import { compare, settings, startProcess, startTimer } from "../../harness/index.js";

/** Each is in the tables whose work its module exports. */
const CONTENDERS = {
  turnout: "turnout.js",
  cockatiel: "cockatiel.js",
  "cockatiel, abortOnReturn: false": "cockatiel-tuned.js",
  opossum: "opossum.js",
  "an AsyncResult with no policy": "no-policy.js",
};

const CASES = {
  retry: "Retry",
  breaker: "Breaker by failures in a row",
  rateBreaker: "Breaker by failure rate",
  timeout: "Timeout",
  bulkhead: "Bulkhead",
  together: "Retry, breaker and timeout",
  signalRead: "Retry, breaker and timeout, reading context.signal",
  callerSignal: "Retry, breaker and timeout, given the caller's signal",
};

const MEMORY_TITLE = "Heap growth over a million calls";
const MEMORY_SCENARIOS = {
  signal: "standardPipeline, one long-lived signal",
  rateLimit: "rateLimit, distinct keys",
  waitingRateLimit: "rateLimit with maxWaitMs, distinct keys",
  slidingWindow: "rateLimit, one key",
  circuitBreaker: "circuitBreaker, distinct keys",
  memoize: "memoize, distinct keys and one long-lived signal",
};
/** Keeping so much as a pointer for each call would take four times this. */
const MAX_GROWTH_BYTES = 2_000_000;

const here = (file) => new URL(file, import.meta.url);

export default async function resilience() {
  for (const [work, title] of Object.entries(CASES)) {
    const contenders = {};
    for (const [name, file] of Object.entries(CONTENDERS)) {
      const url = here(file);
      if (work in (await import(url))) contenders[name] = () => startTimer(url, work);
    }
    await compare({ title: `${title}: a successful call`, unit: "ns", contenders });
  }
  if (MEMORY_TITLE.includes(settings.only)) await checkMemory();
}

async function checkMemory() {
  console.log(`\n### ${MEMORY_TITLE}\n\n| | growth, kB | listeners left |\n|---|--:|--:|`);
  for (const [scenario, label] of Object.entries(MEMORY_SCENARIOS)) {
    const { message, stop } = await startProcess(here("memory.js"), [scenario], {
      execArgv: ["--expose-gc"],
    });
    await stop();
    const { growthBytes, listeners } = message;
    console.log(`| ${label} | ${Math.round(growthBytes / 1000)} | ${listeners} |`);
    if (growthBytes > MAX_GROWTH_BYTES || listeners > 0) throw new Error(`${label}: memory leaks`);
  }
}
