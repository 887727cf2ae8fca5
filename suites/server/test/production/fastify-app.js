import compress from "@fastify/compress";
import cookie from "@fastify/cookie";
import cors from "@fastify/cors";
import helmet from "@fastify/helmet";
import multipart from "@fastify/multipart";
import session from "@fastify/session";
import * as Sentry from "@sentry/node";
import { ForbiddenError, ok } from "@turnout/core";
import { delegate, frameworkErrors, mount, problemDetails } from "@turnout/fastify";
import { currentTraceId, recordProblem } from "@turnout/otel";
import { logProblems, serializeError } from "@turnout/pino";
import Fastify from "fastify";
import { handlers, MAX_FILE_BYTES, ORIGIN, routes, SESSION_SECRET } from "./handlers.js";
import { hasFastifyOtel, logStream } from "./monitors.js";
import { twins } from "./twins.js";

export async function startFastify() {
  const logger = { serializers: { err: serializeError }, stream: logStream };
  const app = Fastify({ frameworkErrors, logger });
  await app.register(helmet);
  await app.register(cors, { origin: ORIGIN });
  await app.register(compress);
  await app.register(cookie);
  await app.register(session, { secret: SESSION_SECRET, cookie: { secure: false } });
  await app.register(multipart, { limits: { fileSize: MAX_FILE_BYTES } });
  if (hasFastifyOtel) {
    app.addHook("onError", async (_request, reply, error) => {
      const status =
        reply.statusCode === 200 ? (error.status ?? error.statusCode ?? 500) : reply.statusCode;
      if (status >= 500) Sentry.captureException(error);
    });
  }
  await app.register(async (scope) => {
    await scope.register(delegate);
    for (const [name, [plain, handler]] of Object.entries(twins))
      scope.get(`/plain/${name}`, plain).get(`/delegated/${name}`, handler);
  });
  const log = logProblems((request) => request.log);
  await app.register(problemDetails, {
    traceId: currentTraceId,
    onError(error, context) {
      log(error, context);
      recordProblem(error);
    },
  });

  app.get("/admin", { onRequest: (_request, _reply, done) => done(new ForbiddenError()) }, () =>
    ok(),
  );
  for (const [name, handler] of Object.entries(handlers)) app.get(`/handler/${name}/:id`, handler);
  mount(app, routes);
  app.post("/upload", async (request) => {
    const { length } = await (await request.file()).toBuffer();
    return ok({ total: (request.session.total = (request.session.total ?? 0) + length) });
  });

  return app.listen({ port: 0, host: "127.0.0.1" });
}
