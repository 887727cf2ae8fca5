import { readFileSync } from "node:fs";
import path from "node:path";
import { readPackages } from "@turnout/checks/workspace";
import { underJest, underVitest } from "./runners.js";

const CORE = "@turnout/core";

/**
 * Each names a program in consumers/ that uses one package. `beside` is what it installs beyond
 * core and the required peers, and `runner` gives Node's arguments if it cannot just be run.
 */
const CONSUMERS = {
  core: {},
  chai: { beside: ["@types/chai"] },
  endpoints: {},
  "eslint-plugin": { beside: ["typescript-eslint"] },
  express: { beside: ["@types/express"] },
  fastify: {},
  features: {},
  flow: {},
  http: {},
  "http-undici": { of: "http", beside: ["undici"] },
  otel: {},
  pino: {},
  resilience: {},
  vitest: { beside: ["vitest"], runner: underVitest },
  "vitest-jest": { of: "vitest", beside: ["@jest/globals"], runner: underJest },
  zod: {},
};

export const consumers = Object.entries(CONSUMERS).map(([name, consumer]) => {
  const { of = name, beside = [], runner } = consumer;
  const { manifest } = readPackages().find(({ folder }) => folder === of);
  const peers = Object.keys(manifest.peerDependencies ?? {}).filter(
    (peer) => !manifest.peerDependenciesMeta?.[peer]?.optional,
  );
  return {
    name,
    runner,
    uses: manifest.name,
    dependencies: [CORE, manifest.name, ...peers, ...beside, "@types/node"],
    source: readConsumer(name),
  };
});

export function readConsumer(name) {
  return readFileSync(path.join(import.meta.dirname, "../consumers", `${name}.ts`), "utf8");
}
