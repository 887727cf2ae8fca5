import shared from "@turnout/config/vitest";

// One worker for all files, so that TypeScript, ESLint and core's declarations are loaded once.
export default {
  ...shared,
  test: {
    ...shared.test,
    maxWorkers: 1,
    setupFiles: [],
    hookTimeout: 120_000,
    testTimeout: 120_000,
  },
};
