import { once } from "node:events";
import * as Sentry from "@sentry/node";
import { ForbiddenError, ok } from "@turnout/core";
import { delegate, handle, mount, problemDetails } from "@turnout/express";
import { currentTraceId, recordProblem } from "@turnout/otel";
import { serializeError } from "@turnout/pino";
import compression from "compression";
import cors from "cors";
import session from "express-session";
import helmet from "helmet";
import multer from "multer";
import { pinoHttp } from "pino-http";
import { handlers, MAX_FILE_BYTES, ORIGIN, routes, SESSION_SECRET } from "./handlers.js";
import { logStream } from "./monitors.js";
import { twins } from "./twins.js";

export async function startExpress(express, { withSentrysHandler = false } = {}) {
  const app = express();
  const logging = {
    serializers: { err: serializeError },
    customLogLevel: (_req, res) => (res.err ? "error" : "info"),
  };
  app.use(pinoHttp(logging, logStream));
  app.use(helmet());
  app.use(cors({ origin: ORIGIN }));
  app.use(compression());
  app.use(session({ secret: SESSION_SECRET, resave: false, saveUninitialized: true }));

  const adopting = express.Router();
  for (const [name, [plain, handler]] of Object.entries(twins)) {
    adopting.get(
      `/plain/${name}`,
      (_req, res, next) => void plain().then((value) => res.json(value), next),
    );
    adopting.get(`/delegated/${name}`, delegate(handler));
  }
  if (withSentrysHandler) adopting.use(Sentry.expressErrorHandler());
  adopting.use((error, _req, res, _next) =>
    res.status(error.status ?? 500).json({ code: error.code }),
  );
  app.use(adopting);

  app.use("/admin", (_req, _res, next) => next(new ForbiddenError()));
  for (const [name, handler] of Object.entries(handlers))
    app.get(`/handler/${name}/:id`, handle(handler));
  mount(app, routes);
  app.post(
    "/upload",
    multer({ limits: { fileSize: MAX_FILE_BYTES } }).single("file"),
    handle(({ file, session }) =>
      ok({ total: (session.total = (session.total ?? 0) + file.size) }),
    ),
  );

  if (withSentrysHandler) Sentry.setupExpressErrorHandler(app);
  app.use(problemDetails({ forwardThrows: true, traceId: currentTraceId, onError: recordProblem }));

  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}
