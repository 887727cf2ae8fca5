// One app written twice, plainly and with delegate. Callers must not be able to tell which they have.
import compress from "@fastify/compress";
import etag from "@fastify/etag";
import * as onExpress from "@turnout/express";
import * as onFastify from "@turnout/fastify";
import compression from "compression";
import Fastify from "fastify";
import { describe, expect, test } from "vitest";
import { EXPRESSES, start } from "../test/express-apps.js";
import { clientOf } from "../test/serve.js";
import { Money, ROUTES, transcriptOf } from "../test/twins.js";

async function expectTwins(build) {
  const [plain, delegating] = await Promise.all(
    [false, true].map(async (isDelegating) => transcriptOf((await build(isDelegating)).send)),
  );
  expect(delegating).toEqual(plain);
  expect([plain.object.status, plain.created.status]).toEqual([200, 201]);
}

const bodyOf = (error) => {
  const { name, status, statusCode, expose, code, message, data, errors } = error;
  return { name, status, statusCode, expose, code, message, data, errors };
};

describe.each(EXPRESSES)("Express %d", (_, express) => {
  const plainly =
    ({ error, status = 200, headers = {}, value, raw }) =>
    (_request, response, next) => {
      if (error) return next(error);
      response.status(status).set(headers);
      const content = raw?.();
      if (content?.pipe) content.pipe(response);
      else if (raw) response.send(content);
      else response.json(value);
    };
  const replacer = (key, value) => {
    if (value instanceof Map) return Object.fromEntries(value);
    if (value instanceof Money) return `${value.cents} cents`;
    return key === "password" ? undefined : value;
  };
  const envelope = (_request, response, next) => {
    const json = response.json.bind(response);
    response.json = (data) => json({ data });
    next();
  };
  const answering = (write) => (error, _request, response, _next) =>
    response.status(error.status ?? 500).json(write(error));

  test.each([
    ["its defaults", {}],
    ["production", { before: (app) => app.set("env", "production") }],
    ["json spaces", { before: (app) => app.set("json spaces", 2) }],
    ["json escape", { before: (app) => app.enable("json escape") }],
    ["json replacer", { before: (app) => app.set("json replacer", replacer) }],
    ["a list as json replacer", { before: (app) => app.set("json replacer", ["id"]) }],
    ["no etag", { before: (app) => app.disable("etag") }],
    ["a strong etag", { before: (app) => app.set("etag", "strong") }],
    ["an etag function", { before: (app) => app.set("etag", (body) => `"${body.length}"`) }],
    ["res.json replaced by middleware", { before: (app) => app.use(envelope) }],
    [
      "res.json replaced for the app",
      {
        before: (app) =>
          (app.response.json = function (value) {
            return this.type("text").send(`)]}',${JSON.stringify(value)}`);
          }),
      },
    ],
    ["compression", { before: (app) => app.use(compression({ threshold: 1e6 })) }],
    ["an error handler", { after: answering(bodyOf) }],
    ["an error handler that sends the error whole", { after: answering((error) => error) }],
  ])("with %s", async (_, { before, after }) => {
    await expectTwins((isDelegating) => {
      const app = express().use(express.json());
      before?.(app);
      for (const [name, [plain, handler]] of Object.entries(ROUTES))
        app.all(`/${name}`, isDelegating ? onExpress.delegate(handler) : plainly(plain));

      if (after) app.use(after);
      return start(app);
    });
  });
});

describe("Fastify 5", () => {
  const plainly =
    ({ error, status = 200, headers = {}, value, raw }) =>
    async (_request, reply) => {
      if (error) throw error;
      reply.code(status).headers(headers);
      return raw ? raw() : value;
    };
  const named = { type: "object", properties: { id: { type: "integer" } } };
  const coded = { type: "object", properties: { code: { type: "string" } } };
  const response = { 201: named, "4xx": coded };

  test.each([
    ["its defaults", {}],
    ["response schemas", { route: { schema: { response } } }],
    [
      "a schema for every success",
      { only: /object|options/, route: { schema: { response: { "2xx": named } } } },
    ],
    [
      "a reply serialiser",
      { before: (app) => app.setReplySerializer((value) => `[${JSON.stringify(value)}]`) },
    ],
    [
      "a serialiser compiler",
      {
        before: (app) =>
          app.setSerializerCompiler(() => (value) => JSON.stringify(Object.keys(value))),
        route: { schema: { response } },
      },
    ],
    [
      "a hook that wraps payloads",
      {
        before: (app) =>
          app.addHook("preSerialization", async (_request, _reply, data) => ({ data })),
      },
    ],
    ["@fastify/etag", { before: (app) => app.register(etag) }],
    ["@fastify/compress", { before: (app) => app.register(compress) }],
    [
      "an error handler and a not-found handler",
      {
        before: (app) =>
          app
            .setErrorHandler((error, _request, reply) =>
              reply.code(error.statusCode ?? 500).send(bodyOf(error)),
            )
            .setNotFoundHandler((_request, reply) => reply.code(404).send("Nothing here")),
      },
    ],
    ["a route's error handler", { route: { errorHandler: (error) => bodyOf(error) } }],
  ])("with %s", async (_, { before, route, only = /./ }) => {
    await expectTwins(async (isDelegating) => {
      const app = Fastify();
      await before?.(app);
      if (isDelegating) await app.register(onFastify.delegate);
      for (const [name, [plain, handler]] of Object.entries(ROUTES)) {
        const options = {
          ...(only.test(name) && route),
          handler: isDelegating ? handler : plainly(plain),
        };
        app.get(`/${name}`, options).post(`/${name}`, options);
      }
      await app.listen({ port: 0, host: "127.0.0.1" });
      return clientOf(app.server);
    });
  });
});
