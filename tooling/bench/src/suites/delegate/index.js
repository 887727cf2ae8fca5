import { compare } from "../../harness/index.js";
import { startServer } from "../../harness/load.js";
import { PATHS } from "../adapters/stock.js";
import { apps } from "./apps.js";

const SERVER = new URL("server.js", import.meta.url);

export default async function run() {
  for (const framework of Object.keys(apps)) {
    for (const [outcome, status] of Object.entries({ success: 200, failure: 409 })) {
      const start = (style) => () =>
        startServer(SERVER, [framework, style], PATHS[outcome], status);
      await compare({
        title: `delegate on ${framework}, ${outcome}`,
        unit: "requests/s",
        contenders: { "the plain app": start("plain"), delegate: start("delegate") },
      });
    }
  }
}
