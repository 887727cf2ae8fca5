import { defineConfig } from "vitest/config";

// Not the shared configuration: these tests look at what is built, never at the source.
const GIT = "test/git-install.test.js";
const patience = { testTimeout: 300_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...patience,
          name: "tarballs",
          include: ["test/*.test.js"],
          exclude: [GIT],
          maxConcurrency: 3,
          globalSetup: "test/pack-once.js",
        },
      },
      { test: { name: "git", include: [GIT], testTimeout: 1_800_000 } },
    ],
  },
});
