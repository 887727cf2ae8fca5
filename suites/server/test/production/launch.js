import { fork } from "node:child_process";
import { once } from "node:events";
import { rm } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Turnout is bundled from its source. The rest is left to `require`, where instrumentations hook in. */
const othersStayExternal = {
  name: "others stay external",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === "entry-point" || path.startsWith("@turnout/") ? undefined : { external: true },
    ),
};

/** Starts a production app. `drain` gives the spans, log lines and Sentry events since its last call. */
export async function launch(name, upstreamUrl) {
  const outfile = here(`../../dist/production-${process.pid}.cjs`);
  await build({
    entryPoints: [here("main.js")],
    outfile,
    bundle: true,
    platform: "node",
    conditions: ["@turnout/source"],
    plugins: [othersStayExternal],
  });
  // Nothing else of the environment, where a SENTRY_ or OTEL_ variable could name a real service.
  const child = fork(outfile, { env: { APP: name, UPSTREAM: upstreamUrl }, execArgv: [] });
  const exited = once(child, "exit");
  const reply = () =>
    Promise.race([
      once(child, "message").then(([message]) => message),
      exited.then(([code]) => Promise.reject(new Error(`The production app ended with ${code}`))),
    ]);

  try {
    return {
      url: await reply(),
      drain: () => (child.send("drain"), reply()),
      stop: () => (child.kill(), exited),
    };
  } finally {
    await rm(outfile);
  }
}
