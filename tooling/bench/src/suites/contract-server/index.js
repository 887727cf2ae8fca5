import autocannon from "autocannon";
import { compare, startProcess } from "../../harness/index.js";
import { contenders } from "./contenders.js";
import { PATHS } from "./orders.js";

export default async function run() {
  for (const [work, path] of Object.entries(PATHS)) {
    const measurers = Object.keys(contenders).map((name) => [name, () => measure(name, path)]);
    await compare({
      title: `A contract's GET on Fastify, ${work}`,
      unit: "requests/s",
      contenders: Object.fromEntries(measurers),
    });
  }
}

/** A new process each time, so that one lucky or unlucky compilation does not decide every round. */
async function measure(name, path) {
  const server = await startProcess(new URL("server.js", import.meta.url), [name]);
  const url = `http://127.0.0.1:${server.message.port}${path}`;
  // Pipelined, so that the server is what holds things up and not the load generator.
  const load = (duration) => autocannon({ url, duration, connections: 16, pipelining: 8 });
  try {
    await load(1);
    const { non2xx, errors, requests, duration } = await load(2);
    if (errors + non2xx > 0) throw new Error(`${name} did not answer every request`);
    return requests.total / duration;
  } finally {
    await server.stop();
  }
}
