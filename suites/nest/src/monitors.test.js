// Nest apps beside Sentry, OpenTelemetry and pino-http.
import { fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { beforeAll, describe, expect, test, vi } from "vitest";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

let apps;
let urls;
const nextMessage = async () => (await once(apps, "message"))[0];

beforeAll(async () => {
  // Turnout is bundled from its source. The monitors are a file apart, to be loaded before Nest.
  await build({
    entryPoints: [here("../test/monitored-apps.js"), here("../test/monitors.js")],
    outdir: here("../dist"),
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    conditions: ["@turnout/source"],
    external: ["@nestjs/*", "@opentelemetry/*", "@sentry/*", "pino-http", "rxjs"],
  });
  const execArgv = ["--import", new URL("../dist/monitors.js", import.meta.url).href];
  // An empty environment, where a SENTRY_ or OTEL_ variable could name a real service.
  apps = fork(here("../dist/monitored-apps.js"), { env: {}, execArgv });
  urls = await nextMessage();
  return () => apps.kill();
});

async function recordOf(url) {
  const response = await fetch(url);
  const seen = {
    status: response.status,
    body: await response.json(),
    spans: [],
    events: [],
    lines: [],
  };
  const collect = async () => {
    apps.send("drain");
    for (const [name, items] of Object.entries(await nextMessage())) seen[name].push(...items);
    return seen.lines.length > 0 && seen.spans.some(({ httpStatus }) => httpStatus);
  };
  await vi.waitUntil(collect, { timeout: 20_000, interval: 5 });
  await collect();
  return seen;
}

describe.each(["Express", "Fastify"])("on %s", (platform) => {
  test.each([
    ["success", []],
    ["expected", []],
    ["failure", []],
    ["bug", [["A bug"]]],
  ])("an app that delegates reports what its plain twin does (%s)", async (name, events) => {
    const plain = await recordOf(`${urls[platform].plain}/${name}`);
    expect(plain.events).toEqual(events);
    expect(await recordOf(`${urls[platform].delegating}/${name}`)).toEqual(plain);
  });

  test.each([
    ["expected", 404, []],
    ["failure", 503, [["No gateway"]]],
    ["bug", 500, [["A bug"]]],
  ])("with Sentry in onError, %s is a %d problem", async (name, status, events) => {
    expect(await recordOf(`${urls[platform].problems}/${name}`)).toMatchObject({
      status,
      body: { status, instance: `/${name}` },
      events,
    });
  });
});
