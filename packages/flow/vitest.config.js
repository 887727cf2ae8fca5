import shared from "@turnout/config/vitest";
import { mergeConfig } from "vitest/config";

export default mergeConfig(shared, {
  test: {
    // The compiler and Mermaid take seconds to load, so the test files share them.
    isolate: false,
    globalSetup: "test/scratch.ts",
  },
});
