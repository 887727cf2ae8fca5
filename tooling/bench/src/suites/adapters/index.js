import autocannon from "autocannon";
import { compare, startProcess } from "../../harness/index.js";
import { PATHS } from "./stock.js";

const FRAMEWORKS = { "Express 5": "express", "Fastify 5": "fastify" };
const STYLES = ["by hand", "Turnout", "throwing http-errors"];
const STATUSES = { success: 200, failure: 409, "1,000 rows": 200 };

export default async function run() {
  for (const [name, framework] of Object.entries(FRAMEWORKS)) {
    for (const outcome of Object.keys(PATHS)) {
      const measureStyle = (style) => [style, () => measure(framework, style, outcome)];
      await compare({
        title: `${name}, ${outcome}`,
        unit: "requests/s",
        contenders: Object.fromEntries(STYLES.map(measureStyle)),
      });
    }
  }
}

/** A new process each time, so that one lucky or unlucky compilation does not decide every round. */
async function measure(framework, style, outcome) {
  const server = await startProcess(new URL("server.js", import.meta.url), [framework, style]);
  const url = `http://127.0.0.1:${server.message.port}${PATHS[outcome]}`;
  // Pipelined, so that the server is what holds things up and not the load generator.
  const load = (duration) => autocannon({ url, duration, connections: 16, pipelining: 8 });
  try {
    await load(1);
    const { statusCodeStats, requests, errors, duration } = await load(2);
    const answered = statusCodeStats[STATUSES[outcome]]?.count;
    if (errors > 0 || answered !== requests.total) {
      throw new Error(`${style} on ${framework} did not answer every request as expected`);
    }
    return answered / duration;
  } finally {
    await server.stop();
  }
}
