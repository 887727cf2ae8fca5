import { once } from "node:events";
import { handle, problemDetails } from "@turnout/express";
import express from "express";
import { findOrThrow, findOrUndefined, findResult, problem, PROBLEM_TYPE } from "./stock.js";

const JSON_TYPE = "application/json; charset=utf-8";

/** Leaner than `res.json`, which also computes an ETag, and sends just what the adapter sends. */
function send(response, status, type, value) {
  const text = JSON.stringify(value);
  response.statusCode = status;
  response.setHeader("content-type", type);
  response.setHeader("content-length", Buffer.byteLength(text));
  response.end(text);
}

export const styles = {
  "by hand": (app) =>
    app.get("/stock/:sku", async ({ params: { sku }, url }, response) => {
      const item = await findOrUndefined(sku);
      if (item) send(response, 200, JSON_TYPE, item);
      else send(response, 409, PROBLEM_TYPE, problem(url, { sku, left: 0 }));
    }),

  Turnout: (app) =>
    app
      .get(
        "/stock/:sku",
        handle(({ params }) => findResult(params.sku)),
      )
      .use(problemDetails()),

  "throwing http-errors": (app) =>
    app
      .get("/stock/:sku", async ({ params }, response) =>
        send(response, 200, JSON_TYPE, await findOrThrow(params.sku)),
      )
      .use((error, { url }, response, _next) =>
        send(response, error.status, PROBLEM_TYPE, problem(url, error.data, error.message)),
      ),
};

export async function listen(style) {
  const server = styles[style](express()).listen(0, "127.0.0.1");
  await once(server, "listening");
  return server;
}
