import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { toProblem } from "@turnout/core/http";
import { build } from "esbuild";
import { OutOfStock } from "./out-of-stock.js";

/** For the browser platform, esbuild fails on any import of Node's. */
export async function bundlePage() {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("page.js", import.meta.url))],
    bundle: true,
    write: false,
    platform: "browser",
    globalName: "turnout",
    conditions: ["@turnout/source"],
  });
  return outputFiles[0].text;
}

// As open as a site that is after other people's keys would be.
const CORS = {
  "access-control-allow-origin": "*",
  "access-control-allow-headers": "authorization, x-api-key",
};

const ROUTES = {
  "/": (response) => response.setHeader("content-type", "text/html").end("<!doctype html>"),
  "/api/echo": (response, request) => response.end(JSON.stringify(request)),
  "/api/reservations": (response) =>
    response
      .writeHead(409, { "retry-after": "3" })
      .end(JSON.stringify(toProblem(new OutOfStock({ left: 2 })))),
  "/api/private": (response, { headers }) =>
    response.writeHead(headers.authorization === "Bearer new" ? 200 : 401).end("true"),
  "/api/large": (response) =>
    response.setHeader("content-encoding", "gzip").end(gzipSync(Buffer.alloc(1e6))),
  "/api/redirect": (response, { query }) => response.writeHead(307, { location: query.to }).end(),
  "/api/events": (response) =>
    response.setHeader("content-type", "text/event-stream").write("data: 1\n\n"),
  "/api/pages": (response, { query: { page = "1" } }) =>
    response.writeHead(200, page === "1" ? { link: "<?page=2>; rel=next" } : {}).end(page),
  "/api/stall": (response) => response.write("[1,"),
  "/api/reset": (response) => response.destroy(),
};

export async function startSite() {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const { pathname, searchParams } = new URL(incoming.url, "http://127.0.0.1");
    const { method, headers } = incoming;
    const request = {
      method,
      headers,
      query: Object.fromEntries(searchParams),
      body: await text(incoming),
    };
    requests.push(request);
    response.setHeaders(new Headers(CORS));
    if (Object.hasOwn(ROUTES, pathname)) ROUTES[pathname](response, request);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}`, requests, stop };
}
