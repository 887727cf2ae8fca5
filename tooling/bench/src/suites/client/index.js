import { compare, startProcess } from "../../harness/index.js";

const GROUPS = {
  fetch: ["fetch", "fetch with a timeout", "Turnout on fetch", "ky", "got"],
  undici: ["undici.request", "Turnout on undici"],
};

async function requestsPerSecond(...args) {
  const { message, stop } = await startProcess(new URL("load.js", import.meta.url), args);
  await stop();
  return message;
}

export default async function run() {
  const server = await startProcess(new URL("server.js", import.meta.url));
  try {
    for (const outcome of ["success", "failure"]) {
      for (const [transport, names] of Object.entries(GROUPS)) {
        await compare({
          title: `GET of JSON on ${transport}, ${outcome}, 16 at a time`,
          unit: "requests a second",
          contenders: Object.fromEntries(
            names.map((name) => [name, () => requestsPerSecond(name, server.message, outcome)]),
          ),
        });
      }
    }
  } finally {
    await server.stop();
  }
}
