import { setImmediate } from "node:timers/promises";
import { err, ForbiddenError, GoneError, none, ok, some, UnexpectedError } from "@turnout/core";
import { created } from "@turnout/core/http";
import { frameworkErrors, problemDetails } from "@turnout/fastify";
import Fastify from "fastify";
import { describe, expect, test, vi } from "vitest";

const gone = () => err(new GoneError());
const only = (properties) => ({ type: "object", properties });

async function createApp(options, serverOptions) {
  const lines = [];
  const stream = { write: (line) => lines.push(JSON.parse(line)) };
  const app = Fastify({ frameworkErrors, logger: { level: "warn", stream }, ...serverOptions });
  await app.register(problemDetails, options);
  return { app, lines };
}

describe("a response schema", () => {
  const id = only({ id: { type: "integer" }, note: { type: ["string", "null"] } });
  const user = { id: 1, note: some("a"), passwordHash: "secret" };

  test.each([
    ["a value", { 200: id }, user, { id: 1, note: "a" }],
    ["a reply", { 201: id }, created({ ...user, note: none }), { id: 1, note: null }],
    [
      "a type",
      { 200: { content: { "application/json": { schema: id } } } },
      user,
      { id: 1, note: "a" },
    ],
    ["a string", { 200: { type: "string" } }, "text", "text"],
  ])("applies to %s", async (_, response, value, sent) => {
    const { app } = await createApp();
    app.get("/", { schema: { response } }, () => ok(value));
    expect((await app.inject("/")).json()).toEqual(sent);
  });

  test.each([410, "4xx", "default"])("for %s strips nothing from a problem", async (status) => {
    const { app } = await createApp();
    app.get("/", { schema: { response: { [status]: id } } }, gone);
    expect((await app.inject("/")).json()).toMatchObject({ status: 410, code: "Gone" });
  });

  test("of null for 204 takes ok()", async () => {
    const { app } = await createApp();
    app.get("/", { schema: { response: { 204: { type: "null" } } } }, () => ok());
    expect(await app.inject("/")).toMatchObject({ statusCode: 204, body: "" });
  });

  test("that a value does not fit gives a 500", async () => {
    const { app, lines } = await createApp();
    app.get("/", { schema: { response: { 200: { ...id, required: ["id"] } } } }, () => ok({}));
    expect((await app.inject("/")).json()).toMatchObject({ status: 500, code: "Unexpected" });
    expect(lines).toMatchObject([{ error: expect.stringContaining('"id" is required') }]);
  });
});

describe("an Err is never a 200", () => {
  const addRoutes = (app) => app.get("/sync", gone).get("/async", async () => gone());

  test.each([
    ["the routes come first", (app) => addRoutes(app).register(problemDetails)],
    ["the plugin is not awaited", (app) => addRoutes(app.register(problemDetails))],
    [
      "an earlier scope has them",
      (app) => app.register(async (scope) => void addRoutes(scope)).register(problemDetails),
    ],
    [
      "a later scope has them",
      (app) => app.register(problemDetails).register(async (scope) => void addRoutes(scope)),
    ],
  ])("when %s", async (_, build) => {
    const app = Fastify();
    build(app);
    for (const path of ["/sync", "/async"]) {
      const response = await app.inject(path);
      expect([response.statusCode, response.json().code]).toEqual([410, "Gone"]);
    }
  });

  test("when a hook sends it", async () => {
    const handler = vi.fn();
    const { app } = await createApp();
    app.addHook("onRequest", async (_request, reply) => reply.send(err(new ForbiddenError())));
    app.get("/", handler);
    expect([(await app.inject("/")).statusCode, handler.mock.calls]).toEqual([403, []]);
  });

  test("when a hook wraps every payload", async () => {
    const app = Fastify();
    app.addHook("preSerialization", async (_request, _reply, data) => ({ data }));
    await app.register(problemDetails);
    app.get("/ok", () => ok(1)).get("/err", gone);
    expect((await app.inject("/ok")).json()).toEqual({ data: 1 });
    expect((await app.inject("/err")).json()).toMatchObject({ status: 410 });
  });
});

test("other handlers work as before, and each reply is sent once under a slow onSend", async () => {
  const { app, lines } = await createApp();
  const onSend = vi.fn(() => setImmediate());
  app.addHook("onSend", onSend).decorate("shop", "result");
  app.get("/value", async () => "value");
  app.get("/sent", (_request, reply) => reply.send("sent"));
  app.get("/later", async (_request, reply) => {
    void setImmediate().then(() => reply.send("later"));
    return reply;
  });
  app.get("/result", async function () {
    return ok([this.shop]);
  });
  for (const name of ["value", "sent", "later", "result"]) {
    expect((await app.inject(`/${name}`)).body).toContain(name);
  }
  expect([onSend.mock.calls.length, lines]).toEqual([4, []]);
});

test("a 5xx is logged once, by the request's logger, as plain data", async () => {
  const { app, lines } = await createApp();
  const cause = Object.assign(new Error("Disk full"), { config: { token: "secret" } });
  app.get("/", () => err(new UnexpectedError("No save", { cause }))).get("/gone", gone);
  await app.inject("/");
  await app.inject("/gone");
  const error = expect.stringMatching(/No save[^]*Disk full/);
  expect(lines).toMatchObject([
    { level: 50, reqId: "req-1", status: 500, code: "Unexpected", error },
  ]);
  expect(JSON.stringify(lines)).not.toContain("secret");
});

test("a throw still reaches onError hooks and a route's own error handler", async () => {
  const { app } = await createApp();
  const seen = [];
  const bug = new Error("bug");
  app.addHook("onError", async (_request, _reply, error) => void seen.push(error));
  app.get("/", { errorHandler: () => "handled" }, () => Promise.reject(bug));
  expect([(await app.inject("/")).body, seen]).toEqual(["handled", [bug]]);
});

test("an inner scope can add options", async () => {
  const { app } = await createApp({ typeBase: "urn:shop:" });
  app.get("/outer", gone).register(async (scope) => {
    await scope.register(problemDetails, { statusByKind: { gone: 404 } });
    scope.get("/inner", gone);
  });
  expect((await app.inject("/inner")).json()).toMatchObject({ status: 404, type: "urn:shop:Gone" });
  expect((await app.inject("/outer")).statusCode).toBe(410);
});

describe("Fastify's own failures", () => {
  const line = { ...only({ "a/b": { type: "integer" } }), required: ["sku"] };
  const schema = {
    params: only({ id: { type: "integer" } }),
    querystring: only({ page: { type: "integer" } }),
    headers: only({ "x-shop": { type: "integer" } }),
    body: only({ lines: { type: "array", items: line } }),
  };

  test.each([
    [{ url: "/x" }, "path", "#/id", "type"],
    [{ query: { page: "x" } }, "query", "#/page", "type"],
    [{ headers: { "x-shop": "x" } }, "header", "#/x-shop", "type"],
    [{ body: { lines: [{}] } }, "body", "#/lines/0/sku", "required"],
    [{ body: { lines: [{ sku: 1, "a/b": "x" }] } }, "body", "#/lines/0/a~1b", "type"],
  ])("validation of %j is a 422 with a pointer", async (request, part, pointer, code) => {
    const { app } = await createApp();
    app.post("/:id", { schema }, () => ok());
    const response = await app.inject({ method: "POST", url: "/1", body: {}, ...request });
    expect(response.json()).toMatchObject({ status: 422, errors: [{ in: part, pointer, code }] });
  });

  test("a custom validator's verdict is a 422 that a route can override, and its throw a 500", async () => {
    const { app } = await createApp();
    app.setValidatorCompiler(() => (body) => ({ error: new Error(`No ${body.name.trim()}`) }));
    const config = { turnout: { statusByKind: { validation: 400 } } };
    app.post("/", { schema: { body: {} }, config }, () => ok());
    const post = async (body) => (await app.inject({ method: "POST", url: "/", body })).json();
    expect(await post({ name: "a" })).toMatchObject({ status: 400, errors: [{ detail: "No a" }] });
    expect(await post({})).toMatchObject({ status: 500 });
  });

  test.each([
    ["an Error", () => new Error("Check the id"), 422],
    ["its own status", () => Object.assign(new Error("Check the id"), { statusCode: 409 }), 409],
  ])(
    "a schemaErrorFormatter's message is kept, with %s",
    async (_, schemaErrorFormatter, status) => {
      const editProblem = vi.fn();
      const { app } = await createApp({ editProblem }, { schemaErrorFormatter });
      app.post("/:id", { schema }, () => ok());
      const response = await app.inject({ method: "POST", url: "/x", body: {} });
      expect(response.json()).toMatchObject({ status, detail: "Check the id" });
      expect(editProblem.mock.calls[0][1].error.message).toBe("Check the id");
    },
  );

  test("without a formatter, the detail names the first issue", async () => {
    const { app } = await createApp();
    app.post("/:id", { schema }, () => ok());
    const response = await app.inject({ method: "POST", url: "/x", body: {} });
    expect(response.json().detail).toBe("id: must be integer");
  });

  test("frameworkErrors uses the plugin's options", async () => {
    const { app } = await createApp({ typeBase: "urn:shop:" });
    app.get("/:id", () => ok());
    expect((await app.inject("/%zz")).json().type).toBe("urn:shop:Request.MalformedUrl");
    expect((await app.inject(`/${"a".repeat(101)}`)).json()).toMatchObject({ status: 414 });
  });

  test("a handler timeout is a 503 problem", async () => {
    const { app } = await createApp({}, { handlerTimeout: 1 });
    app.get("/", () => new Promise(() => {}));
    expect((await app.inject("/")).json()).toMatchObject({ status: 503, code: "Request.Refused" });
  });
});

test("a misspelt option is refused, and Fastify's own are not", async () => {
  await expect(Fastify().register(problemDetails, { maxIssue: 1 }).ready()).rejects.toThrow(
    /no option "maxIssue".*notFound$/,
  );
  const app = await Fastify().register(problemDetails, { logLevel: "warn" });
  expect((await app.inject("/")).json()).toMatchObject({ code: "Route.NotFound" });
});
