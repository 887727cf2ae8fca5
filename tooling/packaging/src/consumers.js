import { readFileSync } from "node:fs";
import path from "node:path";
import { readPackages } from "@turnout/checks/workspace";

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
  vitest: {
    beside: ["vitest"],
    runner: (file) => [
      "node_modules/vitest/vitest.mjs",
      "run",
      "--globals",
      `--dir=${path.dirname(file)}`,
    ],
  },
  "vitest-jest": {
    of: "vitest",
    beside: ["@jest/globals", "jest", "@babel/plugin-transform-modules-commonjs"],
    runner: (file) => {
      const jest = ["node_modules/jest/bin/jest.js", file, "--no-cache", "--config"];
      return file.endsWith(".cjs")
        ? [...jest, JSON.stringify(JEST_ON_COMMONJS)]
        : ["--experimental-vm-modules", ...jest, JSON.stringify({ transform: {} })];
    },
  },
  zod: {},
};

// Jest has a `require` of its own. This is the set-up in the README of @turnout/vitest.
const JEST_ON_COMMONJS = {
  transform: {
    "\\.js$": ["babel-jest", { plugins: ["@babel/plugin-transform-modules-commonjs"] }],
  },
  transformIgnorePatterns: ["/node_modules/(?!(\\.pnpm/)?@turnout)"],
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
