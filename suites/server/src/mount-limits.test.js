import { once } from "node:events";
import { json } from "node:stream/consumers";
import { ok } from "@turnout/core";
import { describe, expect, test, vi } from "vitest";
import { serveOnHono } from "../test/mounted.js";
import { JSON_TYPE, serve } from "../test/serve.js";

describe.each(["Express 4", "Express 5", "Fastify 5", "Hono"])("%s", (framework) => {
  /** Starts an upload to a route with a limit of 100 bytes, and leaves it open. */
  async function upload(bodyAs, headers) {
    const handler = vi.fn(({ body }) =>
      ok(bodyAs === "json" ? body : Buffer.from(body).toString()),
    );
    const routes = [{ method: "POST", path: "/", bodyAs, handler }];
    const options = { maxBodyBytes: 100 };
    const { open } = await (framework === "Hono"
      ? serveOnHono(routes, options)
      : serve(framework, { mounts: [[routes, options]] }));
    const request = open("/", { method: "POST", headers: { ...JSON_TYPE, ...headers } });
    return { request, handler, answered: once(request, "response") };
  }

  describe.each(["json", "bytes"])("a body as %s", (bodyAs) => {
    // Each write is a chunk of its own on the wire, and so an event of its own in the server.
    const text = "abcdefghijklmnopqrstuvwxyz".repeat(4).slice(0, 98);

    test.each([{}, { "content-length": 100 }])(
      "is whole when many small chunks add up to the limit (%j)",
      async (headers) => {
        const { request, answered } = await upload(bodyAs, headers);
        for (const character of `"${text}"`) request.write(character);
        request.end();
        const [response] = await answered;
        expect(await json(response)).toBe(bodyAs === "json" ? text : `"${text}"`);
      },
    );

    test("is refused as soon as many small chunks add up to more", async () => {
      const { request, answered, handler } = await upload(bodyAs);
      for (const character of `"${text}" `) request.write(character);
      const [response] = await answered;
      expect([response.statusCode, handler.mock.calls]).toEqual([413, []]);
    });

    test("is refused before any of it is sent when its length says so", async () => {
      const { request, answered } = await upload(bodyAs, { "content-length": 101 });
      request.flushHeaders();
      expect((await answered)[0].statusCode).toBe(413);
    });
  });
});
