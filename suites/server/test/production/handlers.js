import { defineError, err, NotFoundError, ok } from "@turnout/core";
import { createClient } from "@turnout/http";
import { recordResult, traceHeaders } from "@turnout/otel";

class PaymentsDown extends defineError("Payments.Down", {
  kind: "unavailable",
  message: "The gateway is not answering",
}) {}

/** Axios hangs the whole request on its errors. */
const withToken = (error) =>
  Object.assign(error, { config: { headers: { authorization: "Bearer secret-token" } } });

const upstream = createClient({ baseUrl: process.env.UPSTREAM, headers: traceHeaders });

/** Each is served as a handler at `/handler/<name>/:id` and as a route at `/mounted/<name>/:id`. */
export const handlers = {
  success: () => ok({ text: "compressible ".repeat(200) }),
  expected: () => err(new NotFoundError("No such order")).finally(recordResult),
  failure: () => err(new PaymentsDown(undefined, { cause: withToken(new Error("Refused")) })),
  upstream: () => upstream.get("/missing"),
  throws: function buggyHandler() {
    throw withToken(new TypeError("A bug"));
  },
  rejects: async function buggyHandler() {
    await null;
    throw withToken(new TypeError("A bug"));
  },
  unwraps: function buggyHandler() {
    return err(new NotFoundError("No such setting")).unwrapOrThrow();
  },
};

export const routes = Object.entries(handlers).map(([name, handler]) => ({
  method: "GET",
  path: `/mounted/${name}/:id`,
  handler,
}));

export const ORIGIN = "https://shop.example";
export const SESSION_SECRET = "not a secret, and long enough for either library";
export const MAX_FILE_BYTES = 1000;
