// Fails when the folders of a package import values from each other, directly or in a longer circle.
import path from "node:path";
import { findTangles } from "./layers.js";
import { readPackages } from "./workspace.js";

for (const { folder, dir } of readPackages()) {
  for (const tangle of findTangles(path.join(dir, "src"))) {
    console.error(`packages/${folder}/src: ${tangle}`);
    process.exitCode = 1;
  }
}
