import { ok } from "@turnout/core";
import { createFetchHandler, rawReply } from "@turnout/core/http";
import { mediaRoutes } from "./media.js";
import { orderRoutes } from "./orders.js";
import { probes } from "./probes.js";

async function* rows() {
  yield* ["é,", "b"];
}

const routes = [
  ...orderRoutes,
  ...mediaRoutes,
  { method: "GET", path: "/ip", handler: ({ ip }) => ok(ip) },
  { method: "GET", path: "/rows", handler: () => ok(rawReply(rows())) },
  { method: "GET", path: "/thrown", handler: () => Promise.reject(new Error("secret")) },
  {
    method: "POST",
    path: "/echo",
    bodyAs: "bytes",
    maxBodyBytes: 8,
    handler: ({ body }) => ok(rawReply(body)),
  },
  {
    method: "POST",
    path: "/probes/:name",
    // So that a test which fails shows why.
    options: { editProblem: (problem, { error }) => ({ ...problem, detail: String(error) }) },
    handler: async ({ params, body }) => ok(await probes[params.name](body.url)),
  },
];

export const createHandler = (ip) => createFetchHandler(routes, { ip });
