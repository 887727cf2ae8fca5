import { cpSync, writeFileSync } from "node:fs";
import path from "node:path";
import { createScratch } from "@turnout/checks/scratch";
import { root } from "@turnout/checks/workspace";
import { expect, inject, onTestFinished, test } from "vitest";
import { shell } from "../src/shell.js";

const TESTS = ["events", "guards", "ownership", "replies", "twins"].map(
  (name) => `${name}.test.ts`,
);
const OTHERS = [
  "@nestjs/cache-manager@12",
  "cache-manager@7",
  "keyv@5",
  "class-transformer@0.5",
  "reflect-metadata@0.2",
  "rxjs@7",
  "vitest@4",
  "zod@4",
];

// Each of these starts and ends an event stream in its own way. The package's tests have the latest.
test.each(["11.0.0", "11.1.9", "11.1.29", "12.0.1"])(
  "events, guards, streams and twins behave on Nest %s",
  async (version) => {
    const { dir, remove } = createScratch();
    onTestFinished(remove);
    const write = (name, json) => writeFileSync(path.join(dir, name), JSON.stringify(json));
    write("package.json", { private: true, type: "module" });
    write("tsconfig.json", { compilerOptions: { target: "es2022", experimentalDecorators: true } });
    for (const name of ["start.ts", ...TESTS]) {
      cpSync(path.join(root, "packages/nest/test", name), path.join(dir, name));
    }

    const nest = ["common", "core", "platform-express", "platform-fastify"].map(
      (name) => `@nestjs/${name}@${version}`,
    );
    const tarballs = ["core", "nest"].map((name) => inject("tarballs")[`@turnout/${name}`]);
    const flags = ["--no-audit", "--prefer-offline", "--ignore-scripts", "--legacy-peer-deps"];
    await shell("npm", ["install", ...flags, ...tarballs, ...nest, ...OTHERS], dir);

    const run = ["vitest", "run", "--no-isolate", "--testTimeout=60000"];
    expect((await shell("npx", run, dir)).join("\n")).toContain(
      `Test Files  ${TESTS.length} passed`,
    );
  },
);
