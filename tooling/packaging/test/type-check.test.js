import { createScratch } from "@turnout/checks/scratch";
import { expect, onTestFinished, test } from "vitest";
import { createTypeCheck } from "../src/type-check.js";

test("reports a fault in our declarations, and none in other people's", () => {
  const { dir, remove } = createScratch({
    "use.ts": `import "@turnout/core/dist/index.js"; import "other";`,
    "node_modules/@turnout/core/dist/index.d.ts": "export declare const ours: OurFault;",
    "node_modules/other/index.d.ts": "export declare const theirs: TheirFault;",
  });
  onTestFinished(remove);

  const report = createTypeCheck({ module: "nodenext", lib: ["es5"], types: [] })(dir, ["use.ts"]);
  expect(report).toContain("OurFault");
  expect(report).not.toContain("TheirFault");
});
