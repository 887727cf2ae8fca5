import { defineConfig } from "vitest/config";

// Not the shared configuration: the runtimes load what is built, never the source.
export default defineConfig({
  test: { include: ["test/*.test.js"], testTimeout: 30_000, hookTimeout: 60_000 },
});
