// The process that measures one client, in requests a second.
import { measureOnRequest } from "../../harness/processes.js";
import { clients } from "./clients.js";

const CONCURRENCY = 16;
const TURN_MS = 200;

const [name, baseUrl, outcome] = process.argv.slice(2);
const getOrder = await clients[name](baseUrl);
const [id, isRight] =
  outcome === "success" ? [7, (order) => order.id === 7] : [8, (status) => status === 404];

async function measure() {
  const start = performance.now();
  let answered = 0;
  const work = async () => {
    for (; performance.now() - start < TURN_MS; answered++) {
      if (!isRight(await getOrder(id))) throw new Error(`${name} gave a wrong answer`);
    }
  };
  await Promise.all(Array.from({ length: CONCURRENCY }, work));
  return (answered * 1000) / (performance.now() - start);
}

measureOnRequest(measure);
