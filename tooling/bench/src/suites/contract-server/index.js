import { compare } from "../../harness/index.js";
import { startServer } from "../../harness/load.js";
import { contenders } from "./contenders.js";
import { PATHS } from "./orders.js";

export default async function run() {
  for (const [work, path] of Object.entries(PATHS)) {
    const starters = Object.keys(contenders).map((name) => [name, () => start(name, path)]);
    await compare({
      title: `A contract's GET on Fastify, ${work}`,
      unit: "requests/s",
      contenders: Object.fromEntries(starters),
    });
  }
}

function start(name, path) {
  return startServer(new URL("server.js", import.meta.url), [name], path, 200);
}
