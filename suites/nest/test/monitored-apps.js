// In a process of its own, since monitors patch Node itself.
import { drain, logStream } from "./monitors.js";
import {
  Controller,
  Get,
  Module,
  NotFoundException,
  Param,
  ServiceUnavailableException,
} from "@nestjs/common";
import { APP_FILTER, NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import * as Sentry from "@sentry/nestjs";
import { SentryGlobalFilter, SentryModule } from "@sentry/nestjs/setup";
import { err, NotFoundError, ok, UnavailableError } from "@turnout/core";
import { TurnoutModule } from "@turnout/nest";
import { pinoHttp } from "pino-http";

const bug = () => Promise.reject(new TypeError("A bug"));
const PLAIN = {
  success: () => ({ id: 1 }),
  expected: () => Promise.reject(new NotFoundException("No order")),
  failure: () =>
    Promise.reject(new ServiceUnavailableException("The request could not be completed.")),
  bug,
};
const RESULTS = {
  success: () => ok({ id: 1 }),
  expected: () => err(new NotFoundError("No order")),
  failure: () => err(new UnavailableError("No gateway")),
  bug,
};

const providers = [{ provide: APP_FILTER, useClass: SentryGlobalFilter }];
const APPS = {
  plain: { handlers: PLAIN, providers },
  delegating: { handlers: RESULTS, providers, options: { delegate: true } },
  // The guide's recipe.
  problems: { handlers: RESULTS, options: { onError: (error) => Sentry.captureException(error) } },
};

async function start(Adapter, { handlers, providers, options }) {
  class Orders {
    find(name) {
      return handlers[name]();
    }
  }
  Get(":name")(Orders.prototype, "find", { value: Orders.prototype.find });
  Param("name")(Orders.prototype, "find", 0);
  Controller()(Orders);
  class AppModule {}
  const imports = [SentryModule.forRoot(), ...(options ? [TurnoutModule.forRoot(options)] : [])];
  Module({ imports, providers, controllers: [Orders] })(AppModule);

  const app = await NestFactory.create(AppModule, new Adapter(), { logger: false });
  await app.use(pinoHttp({}, logStream)).listen(0, "127.0.0.1");
  return app.getUrl();
}

const urls = { Express: {}, Fastify: {} };
for (const [name, app] of Object.entries(APPS)) {
  urls.Express[name] = await start(ExpressAdapter, app);
  urls.Fastify[name] = await start(FastifyAdapter, app);
}
process.on("message", async () => process.send(await drain()));
process.on("disconnect", () => process.exit());
process.send(urls);
