import { compare } from "../../harness/index.js";
import { startServer } from "../../harness/load.js";
import { PATHS } from "./stock.js";

const FRAMEWORKS = { "Express 5": "express", "Fastify 5": "fastify" };
const STYLES = ["by hand", "Turnout", "throwing http-errors"];
const STATUSES = { success: 200, failure: 409, "1,000 rows": 200 };

export default async function run() {
  for (const [name, framework] of Object.entries(FRAMEWORKS)) {
    for (const outcome of Object.keys(PATHS)) {
      const starterOf = (style) => [style, () => start(framework, style, outcome)];
      await compare({
        title: `${name}, ${outcome}`,
        unit: "requests/s",
        contenders: Object.fromEntries(STYLES.map(starterOf)),
      });
    }
  }
}

function start(framework, style, outcome) {
  return startServer(
    new URL("server.js", import.meta.url),
    [framework, style],
    PATHS[outcome],
    STATUSES[outcome],
  );
}
