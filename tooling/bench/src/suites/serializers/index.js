import { compare, startTimer } from "../../harness/index.js";

const WORK = new URL("work.js", import.meta.url);

export default async function run() {
  for (const [title, data] of [
    ["an order of 100 lines", "order"],
    ["100 users", "users"],
  ]) {
    await compare({
      title: `Writing ${title} as JSON`,
      unit: "ns",
      contenders: {
        "JSON.stringify": () => startTimer(WORK, `${data}Natively`),
        "Fastify's compiled serialiser": () => startTimer(WORK, `${data}Compiled`),
      },
    });
  }
}
