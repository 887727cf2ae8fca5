import { once } from "node:events";
import { connect, constants } from "node:http2";
import { text } from "node:stream/consumers";
import { ok } from "@turnout/core";
import { problemDetails, responseSignal } from "@turnout/fastify";
import Fastify from "fastify";
import { expect, onTestFinished, test, vi } from "vitest";

test("over HTTP/2, only a cancelled stream aborts the signal", async () => {
  const signals = [];
  const app = Fastify({ http2: true });
  await app.register(problemDetails);
  app.get("/:pace", async ({ params }, reply) => {
    const signal = responseSignal(reply);
    signals.push(signal);
    if (params.pace === "slow") await once(signal, "abort");
    return ok(1);
  });
  const session = connect(await app.listen({ port: 0, host: "127.0.0.1" }));
  onTestFinished(() => {
    session.destroy();
    return app.close();
  });

  expect(await text(session.request({ ":path": "/quick" }))).toBe("1");
  const slow = session.request({ ":path": "/slow" });
  await vi.waitUntil(() => signals.length === 2, { timeout: 20_000 });
  slow.close(constants.NGHTTP2_CANCEL);
  await once(signals[1], "abort");
  expect(signals[0].aborted).toBe(false);
});
