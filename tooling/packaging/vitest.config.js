import { reporters } from "@turnout/config/reporters";
import { defineConfig } from "vitest/config";

// Not the shared configuration: these tests look at what is built, never at the source.
const BUILT = "test/{consumer-coverage,formats,size,type-check}.test.js";

export default defineConfig({
  test: {
    reporters,
    projects: [
      { test: { name: "built", include: [BUILT], isolate: false, testTimeout: 120_000 } },
      {
        test: {
          name: "installed",
          include: ["test/*.test.js"],
          exclude: [BUILT],
          maxConcurrency: 3,
          globalSetup: "test/pack-once.js",
          testTimeout: 1_800_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
