/* global Bun */
import { createHandler } from "./handler.js";

const fetch = createHandler((request, server) => server.requestIP(request)?.address);
const { port } = Bun.serve({ hostname: "127.0.0.1", port: 0, fetch });
console.log(JSON.stringify({ port }));
