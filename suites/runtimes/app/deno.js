/* global Deno */
import { createHandler } from "./handler.js";

Deno.serve(
  { hostname: "127.0.0.1", port: 0, onListen: ({ port }) => console.log(JSON.stringify({ port })) },
  createHandler((_request, info) => info.remoteAddr.hostname),
);
