import { tmpdir } from "node:os";
import { vi } from "vitest";
import { HOST, reasonToSkipRedis, startRedis } from "../../../packages/resilience/test/servers.js";

/** Gives a test a Redis of its own, at `REDIS_URL`. Where there is no redis-server it is skipped. */
export async function provideRedis({ skip, onTestFinished }) {
  const reason = reasonToSkipRedis();
  if (reason) skip(reason);
  const { port, stop } = await startRedis({ directory: tmpdir() });
  vi.stubEnv("REDIS_URL", `redis://${HOST}:${port}`);
  onTestFinished(async () => {
    vi.unstubAllEnvs();
    await stop();
  });
}
