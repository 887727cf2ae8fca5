import { reporters } from "@turnout/config/reporters";
import { defineConfig } from "vitest/config";

// Not the shared configuration: the runtimes load what is built, never the source.
export default defineConfig({
  test: { reporters, include: ["test/*.test.js"], testTimeout: 30_000, hookTimeout: 60_000 },
});
