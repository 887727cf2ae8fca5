import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { describeWithRedis, HOST, useRedis } from "../../test/redis-server.js";

const packageRoot = new URL("../..", import.meta.url);
const page = readFileSync(new URL("docs/redis.md", packageRoot), "utf8");
const [, example] = /```ts\n(.*?)```/s.exec(page);

const AFTERWARDS = `
const tryLogin = async () => console.log((await logins.run(() => ok(), { key: "bob" })).ok);
await new Promise((resolve) => client.once("reconnecting", resolve));
await tryLogin();
await new Promise((resolve) => client.once("ready", resolve));
await tryLogin();
await client.close();
`;

describeWithRedis("the Redis page's first example", () => {
  const redis = useRedis();

  test("outlives Redis, and reconnects", async () => {
    const child = spawn(process.execPath, ["--input-type=module", "-e", example + AFTERWARDS], {
      cwd: packageRoot,
      env: { REDIS_URL: `redis://${HOST}:${redis.port}` },
      stdio: ["ignore", "pipe", "ignore"],
    });
    onTestFinished(() => void child.kill());
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    const nextLine = async () => (await lines.next()).value;

    expect(await nextLine()).toBe("true");
    await redis.stop();
    expect(await nextLine()).toBe("true");
    await redis.start();
    expect(await nextLine()).toBe("true");
  });
});
