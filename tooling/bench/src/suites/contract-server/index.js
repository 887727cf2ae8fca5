import { compare } from "../../harness/index.js";
import { rateOfServer } from "../../harness/load.js";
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

function measure(name, path) {
  return rateOfServer(new URL("server.js", import.meta.url), [name], path, 200);
}
