import { createRequire } from "node:module";
import path from "node:path";
import { defineConfig } from "vitest/config";
import { buildsAreFresh, useBuilds } from "./built.js";
import { reporters } from "./reporters.js";

const matchersManifest = createRequire(import.meta.url).resolve("@turnout/vitest/package.json");
const matchers = path.join(path.dirname(matchersManifest), "src/index.ts");

// The matchers are built on core, and the assertion packages test what happens without them.
const standsAlone = ["core", "vitest", "chai"].includes(path.basename(process.cwd()));

export default defineConfig({
  // Workspace imports resolve to source, so a test never runs against a stale build.
  ssr: { resolve: { conditions: ["@turnout/source", "node"] } },
  plugins: buildsAreFresh && !standsAlone ? [useBuilds(["core"])] : [],
  test: {
    include: ["{src,test}/**/*.test.{ts,js}"],
    // Gives a satellite's tests `toBeOk` and the rest without its depending on another satellite.
    setupFiles: standsAlone ? [] : [matchers],
    // Loading the libraries again for each file would take longer than the tests do.
    isolate: false,
    reporters,
    // Generous, because CI machines are small and run packages side by side.
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
});
