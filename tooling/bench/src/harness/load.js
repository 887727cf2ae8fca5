import autocannon from "autocannon";
import { startProcess } from "./processes.js";

/**
 * The requests a second that a server answers with this status. It is a new process each time, so
 * that one lucky or unlucky compilation does not decide every round.
 */
export async function rateOfServer(moduleUrl, args, path, status) {
  const server = await startProcess(moduleUrl, args);
  const url = `http://127.0.0.1:${server.message.port}${path}`;
  // Pipelined, so that the server is what holds things up and not the load generator.
  const load = (duration) => autocannon({ url, duration, connections: 16, pipelining: 8 });
  try {
    await load(1);
    const { statusCodeStats, requests, errors, duration } = await load(2);
    const answered = statusCodeStats[status]?.count;
    if (errors > 0 || answered !== requests.total) {
      throw new Error(`${args.join(", ")} did not answer every request as expected`);
    }
    return answered / duration;
  } finally {
    await server.stop();
  }
}
