import autocannon from "autocannon";
import { startProcess } from "./processes.js";

/** Pipelined, so that the server is what holds things up and not the load generator. */
const TURN = { duration: 0.2, sampleInt: 50, connections: 16, pipelining: 8 };

/** Starts a server, whose measure is the requests a second that it answers with this status. */
export async function startServer(moduleUrl, args, path, status, loadOptions) {
  const { message, stop } = await startProcess(moduleUrl, args);
  const url = `http://127.0.0.1:${message.port}${path}`;

  async function measure() {
    const run = await autocannon({ url, ...TURN, ...loadOptions });
    const answered = run.statusCodeStats[status]?.count;
    if (run.errors > 0 || answered !== run.requests.total) {
      throw new Error(`${args.join(", ")} did not answer every request as expected`);
    }
    return (answered * 1000) / (run.finish - run.start);
  }

  return { measure, stop };
}
