// One of the production apps, in a process of its own, since monitors patch Node itself.
import { drain } from "./monitors.js";
import express5 from "express";
import express4 from "express4";
import { startExpress } from "./express-app.js";
import { startFastify } from "./fastify-app.js";

const start = {
  // Sentry's error middleware, which it needed until its version 11, and its automatic capture.
  "Express 4": () => startExpress(express4, { withSentrysHandler: true }),
  "Express 5": () => startExpress(express5),
  "Fastify 5": startFastify,
  "Fastify 5 with @fastify/otel": startFastify,
}[process.env.APP];

process.on("message", async () => process.send(await drain()));
process.on("disconnect", () => process.exit());
void start().then((url) => process.send(url));
