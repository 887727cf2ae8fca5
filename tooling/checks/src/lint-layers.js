// Fails when the folders of a package import values from each other, directly or in a longer circle.
import path from "node:path";
import { findTangles } from "./layers.js";
import { readPackages } from "./workspace.js";

// docs/architecture.md draws this order.
const CORE_LAYERS = [
  "base",
  "errors",
  "outcomes",
  "async-option collections creation equality generators parse rollback schema stored",
  "http",
  "assertions mounting policy server telemetry",
].map((folders) => folders.split(" "));

for (const { folder, dir } of readPackages()) {
  const layers = folder === "core" ? CORE_LAYERS : [];
  for (const tangle of findTangles(path.join(dir, "src"), layers)) {
    console.error(`packages/${folder}/src: ${tangle}`);
    process.exitCode = 1;
  }
}
