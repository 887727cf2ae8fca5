import * as onExpress from "@turnout/express";
import * as onFastify from "@turnout/fastify";
import Fastify from "fastify";
import { EXPRESSES, start } from "./express-apps.js";
import { clientOf } from "./serve.js";

const startExpress = (express) => async (handler, options) => {
  const seen = [];
  const app = express().get("/", onExpress.delegate(handler, options));
  app.use((error, _request, _response, next) => next((seen.push(error), error)));
  return { seen, ...(await start(app)) };
};

async function startFastify(handler, options) {
  const seen = [];
  const app = Fastify().addHook(
    "onError",
    async (_request, _reply, error) => void seen.push(error),
  );
  await app.register(onFastify.delegate, options);
  await app.get("/", handler).listen({ port: 0, host: "127.0.0.1" });
  return { seen, ...clientOf(app.server) };
}

/** Each serves a handler at `/`, with the framework's default error page. `seen` has what reached that. */
export const delegating = {
  ...Object.fromEntries(EXPRESSES.map(([n, express]) => [`Express ${n}`, startExpress(express)])),
  "Fastify 5": startFastify,
};
