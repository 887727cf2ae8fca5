import shared from "@turnout/config/vitest";

// One worker for all files, because the compiler and Mermaid take seconds to load.
export default {
  ...shared,
  test: {
    ...shared.test,
    maxWorkers: 1,
    setupFiles: [],
    globalSetup: "test/scratch.ts",
    testTimeout: 120_000,
  },
};
