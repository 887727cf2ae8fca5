// Serves the site and follows edits to its pages, or with --build writes it to dist.
import { watchFile } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { root } from "@turnout/docs/src/pages.js";
import { build, createServer } from "vitepress";
import { STAGE } from "./folders.js";
import { pages, stagePage } from "./pages.js";
import { stage } from "./stage.js";

const { values } = parseArgs({ options: { build: { type: "boolean" } } });

await stage();
if (values.build) {
  await build(STAGE);
} else {
  for (const page of pages)
    watchFile(path.join(root, page), { interval: 500 }, () => restage(page));
  const server = await createServer(STAGE, { host: "127.0.0.1" });
  await server.listen();
  server.printUrls();
}

function restage(page) {
  try {
    stagePage(page, STAGE);
  } catch (error) {
    console.error(error.message);
  }
}
