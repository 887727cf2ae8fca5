import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** Starts a server on a free loopback port until the test ends, and gives the port. */
export async function listen(server) {
  const sockets = new Set();
  server.on("connection", (socket) => sockets.add(socket.on("error", () => {})));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return server.address().port;
}

/** An HTTP server that records each request, with its body and a promise of its response's end. */
export async function serve(respond = answer(200, {})) {
  const requests = [];
  const server = http.createServer(async (incoming, response) => {
    const { method, url, headers, socket } = incoming;
    const closed = new Promise((resolve) => response.on("close", resolve));
    const bytes = await buffer(incoming).catch(() => undefined);
    if (bytes === undefined) return;
    const request = { method, url, headers, socket, bytes, text: bytes.toString(), closed };
    requests.push(request);
    respond(response, request, requests.length);
  });
  return { url: `http://127.0.0.1:${await listen(server)}`, requests };
}

/** A TCP server that does what it likes once a request has arrived. */
export async function serveRaw(respond) {
  const server = net.createServer((socket) => socket.once("data", (data) => respond(socket, data)));
  return { url: `http://127.0.0.1:${await listen(server)}` };
}

/** The address of a server that has just stopped. */
export async function stoppedServer() {
  const server = net.createServer();
  const url = `http://127.0.0.1:${await listen(server)}`;
  await once(server.close(), "close");
  return { url };
}

/** Text and bytes are sent as they are, and anything else as JSON. */
export function answer(status, body = "", headers = {}) {
  const isRaw = typeof body === "string" || body instanceof Uint8Array;
  return (response) =>
    response
      .writeHead(status, isRaw ? headers : { "content-type": "application/json", ...headers })
      .end(isRaw ? body : JSON.stringify(body));
}

/** One responder for each request. The last one answers all that follow. */
export function inTurn(...responders) {
  return (response, request, count) =>
    (responders[count - 1] ?? responders.at(-1))(response, request);
}

export function silence() {}

export function stalled(status, headers = {}) {
  return (response) => response.writeHead(status, headers).write("[1,");
}

export function endless(status, headers = {}) {
  const chunk = Buffer.alloc(64 * 1024, " ");
  return (response) => {
    const fill = () => {
      while (!response.destroyed && response.write(chunk));
    };
    response.writeHead(status, headers).on("drain", fill);
    fill();
  };
}
