import { defineConfig } from "vitest/config";

export default defineConfig({
  // Workspace imports resolve to source, so a test never runs against a stale build.
  ssr: { resolve: { conditions: ["@turnout/source", "node"] } },
  test: {
    include: ["{src,test}/**/*.test.{ts,js}"],
    // Generous, because CI machines are small and run packages side by side.
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
});
