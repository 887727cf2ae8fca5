import { Controller, Module, Req, RequestMapping, RequestMethod, Res } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { refusal, signalOf } from "@turnout/core/integration";
import { mount as mountOnExpress } from "@turnout/express";
import { mount as mountOnFastify } from "@turnout/fastify";
import { frameworkErrors, ResultOptions, toException, TurnoutModule } from "@turnout/nest";

// The suite looks for Turnout's lines on the console.
const logger = {
  log() {},
  warn() {},
  error: (message, stack, context) => context === "Turnout" && console.error(message, stack),
};

/** The suite's app on Nest. Routes are mounted on the platform underneath, as a Nest app would. */
export async function startNest(platform, routes, app) {
  const { options, middleware, mounts = [], bodyLimit = 2 ** 20 } = app;
  class AppModule {}
  Module({ imports: [TurnoutModule.forRoot(options)], controllers: routes.map(controllerOf) })(
    AppModule,
  );

  const isExpress = platform === "express";
  const adapter = isExpress
    ? new ExpressAdapter()
    : new FastifyAdapter({ bodyLimit, frameworkErrors });
  const nest = await NestFactory.create(AppModule, adapter, {
    logger,
    abortOnError: false,
    bodyParser: false,
  });
  const instance = adapter.getInstance();
  if (isExpress) {
    instance.set("etag", false);
    if (middleware) nest.use((request, response, next) => next(middleware(request, response)));
  } else {
    instance.removeContentTypeParser("text/plain");
    if (middleware) {
      instance.addHook("onRequest", (request, reply, done) =>
        done(middleware(request.raw, reply.raw)),
      );
    }
  }
  for (const [mounted, own] of mounts) {
    (isExpress ? mountOnExpress : mountOnFastify)(instance, mounted, { ...options, ...own });
  }
  if (isExpress) {
    nest.useBodyParser("json", { limit: bodyLimit });
    nest.useGlobalGuards({ canActivate: refuseUnparsedBody });
  }
  await nest.listen(0, "127.0.0.1");
  return nest.getHttpServer();
}

/** On Express, Nest leaves a body of another type to the handler. The other apps turn it away. */
function refuseUnparsedBody(context) {
  const request = context.switchToHttp().getRequest();
  if (!(request.headers["content-length"] > 0) || request.is("json")) return true;
  throw toException(refusal("Request.UnsupportedMediaType"));
}

function controllerOf({ method, path, handler, routeOptions = {} }) {
  class RouteController {
    handle({ params, body }, given) {
      const response = given.raw ?? given;
      // Nest's default for POST is 201.
      if (response.statusCode === 201) response.statusCode = 200;
      return handler({ params, body, response, getSignal: () => signalOf(response) });
    }
  }
  const { prototype } = RouteController;
  const decorators = [
    RequestMapping({ path, method: RequestMethod[method] }),
    ResultOptions(routeOptions),
  ];
  Reflect.decorate(
    decorators,
    prototype,
    "handle",
    Object.getOwnPropertyDescriptor(prototype, "handle"),
  );
  Req()(prototype, "handle", 0);
  Res({ passthrough: true })(prototype, "handle", 1);
  Controller()(RouteController);
  return RouteController;
}
