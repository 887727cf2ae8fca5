import { once } from "node:events";
import express5 from "express";
import express4 from "express4";
import { clientOf } from "./serve.js";

export const EXPRESSES = [
  [4, express4],
  [5, express5],
];

/** Serves an Express app until the test ends. */
export async function start(app) {
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  return clientOf(server);
}
