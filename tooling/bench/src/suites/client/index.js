import { compare, startProcess } from "../../harness/index.js";
import { compareRedaction } from "./redaction.js";

// The first of each is the baseline. Every call of Turnout's has a timeout, which fetch is slow to honour.
const GROUPS = {
  fetch: ["fetch with a timeout", "fetch", "Turnout on fetch", "ky", "got"],
  undici: ["undici.request", "Turnout on undici"],
};

const startClient = (...args) => startProcess(new URL("load.js", import.meta.url), args);

export default async function run() {
  const server = await startProcess(new URL("server.js", import.meta.url));
  try {
    for (const outcome of ["success", "failure"]) {
      for (const [transport, names] of Object.entries(GROUPS)) {
        await compare({
          title: `GET of JSON on ${transport}, ${outcome}, 16 at a time`,
          unit: "requests a second",
          contenders: Object.fromEntries(
            names.map((name) => [name, () => startClient(name, server.message, outcome)]),
          ),
        });
      }
    }
  } finally {
    await server.stop();
  }
  await compareRedaction();
}
