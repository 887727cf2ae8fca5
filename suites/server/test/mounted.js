import { once } from "node:events";
import { serve as serveFetch } from "@hono/node-server";
import { ok } from "@turnout/core";
import { createFetchHandler } from "@turnout/core/http";
import { Hono } from "hono";
import { expect } from "vitest";
import { clientOf, serveOnAll } from "./serve.js";

/** A route that answers with its own address. */
export const named = (method, path) => ({ method, path, handler: () => ok(`${method} ${path}`) });

/** Serves a Hono app on Node until the test ends. */
async function listenToHono(app) {
  const server = serveFetch({
    fetch: app.fetch,
    port: 0,
    hostname: "127.0.0.1",
    overrideGlobalObjects: false,
  });
  await once(server, "listening");
  return clientOf(server);
}

/** Serves routes through the fetch handler on Hono. `reports` holds what `onError` received. */
export async function serveOnHono(routes, options) {
  const reports = [];
  const handler = createFetchHandler(routes, {
    onError: (error, { problem }) => void reports.push({ error, problem }),
    ip: (_request, c) => c.env.incoming.socket.remoteAddress,
    ...options,
  });
  return { reports, ...(await listenToHono(new Hono().all("*", (c) => handler(c.req.raw, c)))) };
}

/** `serveOnAll` for one call of `mount`, which the fetch handler must answer alike. */
export async function serveRoutes(routes, options) {
  const sendToAll = await serveOnAll({ mounts: [[routes, options]] });
  const hono = await serveOnHono(routes, options);
  const comparable = ({ status, text, headers, reports }) => ({
    status,
    text,
    // Framing is the server's business, and Hono's gives even an empty response a type.
    headers: {
      ...headers,
      "content-length": undefined,
      "transfer-encoding": undefined,
      "content-type": text === "" ? undefined : headers["content-type"],
    },
    reported: reports.map(({ problem }) => problem),
  });
  return async (path, init) => {
    const expected = await sendToAll(path, init);
    const answer = { ...(await hono.send(path, init)), reports: hono.reports.splice(0) };
    expect(comparable(answer), "The fetch handler against mount").toEqual(comparable(expected));
    return expected;
  };
}
