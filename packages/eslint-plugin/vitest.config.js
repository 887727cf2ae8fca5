import shared from "@turnout/config/vitest";
import { mergeConfig } from "vitest/config";

// One worker for all files, so that TypeScript, ESLint and core's declarations are loaded once.
export default mergeConfig(shared, {
  test: { isolate: false, maxWorkers: 1, hookTimeout: 120_000, testTimeout: 120_000 },
});
