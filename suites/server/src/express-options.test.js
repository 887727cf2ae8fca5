import { execFile } from "node:child_process";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { DependencyError, err, none, ok } from "@turnout/core";
import { reply } from "@turnout/core/http";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { outOfStock, throwing } from "../test/errors.js";
import { EXPRESSES, start } from "../test/express-apps.js";
import { WITHHELD } from "../test/serve.js";

/** Whether a `problemDetails` may be wrapped depends on those that the process has made, so each test loads its own. */
async function setUp() {
  vi.resetModules();
  const { handle, problemDetails } = await import("@turnout/express");
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return {
    handle,
    problemDetails,
    failing: handle(() => err(outOfStock)),
    named: (name) => problemDetails({ traceId: () => name }),
    warnings: () => warn.mock.calls.map(([, { code }]) => code),
  };
}

const wrapped = ([first, last]) => [
  (request, response, next) => first(request, response, next),
  (error, request, response, next) => last(error, request, response, next),
];
function hideLayers(app) {
  for (const layer of (app._router ?? app.router).stack) layer.handle = layer.handle.bind(null);
  return app;
}
const calling = (app) => (request, response, next) => app(request, response, next);
const logger = (error, _request, _response, next) => next(error);
const nameAt = async (app, path) => (await (await start(app)).send(path)).body.traceId;

describe.each(EXPRESSES)("Express %d", (_, express) => {
  test.each([
    ["wrapped", (app, named) => app.use(wrapped(named("it")))],
    ["added without its first half", (app, named) => app.use(named("it")[1])],
    ["after other error middleware", (app, named) => app.use(logger, named("it"))],
    [
      "wrapped in a sub-app, under another",
      (app, named) => express().use(app.use(wrapped(named("it"))), named("no")),
    ],
    [
      "around a sub-app on a router",
      (app, named) => express().use(express.Router().use(app), named("it")),
    ],
    ["around a sub-app that is called", (app, named) => express().use(calling(app), named("it"))],
    [
      "named by app.set, beside another that is wrapped",
      (app, named) => {
        named("no");
        const middleware = named("it");
        return app.use(wrapped(middleware)).set("problemDetails", middleware);
      },
    ],
    ["wrapped by the router", (app, named) => hideLayers(app.use(named("it")))],
    [
      "wrapped by the router, under a path",
      (app, named) => hideLayers(app.use("/eu", named("it"))),
    ],
  ])("a handler takes the options of problemDetails that is %s", async (_, build) => {
    const { failing, named, warnings } = await setUp();
    const app = build(express().get("/eu/stock", failing), named);
    expect([await nameAt(app, "/eu/stock"), warnings()]).toEqual(["it", []]);
  });

  test.each([
    ["a list of paths", (app) => express().use(["/shops/old/v1", "/v1"], app)],
    ["a pattern", (app) => express().use(/^\/v\d/, app)],
    ["a router", (app) => express().use("/v1", express.Router().use(app))],
  ])("a sub-app at %s keeps options that it has for one path", async (_, mount) => {
    const { failing, named } = await setUp();
    const app = express().get("/:region/stock", failing).use("/eu", named("it"));
    const root = mount(app).use(named("outer"));
    expect([await nameAt(root, "/v1/eu/stock"), await nameAt(root, "/v1/us/stock")]).toEqual([
      "it",
      "outer",
    ]);
  });

  test("an app does not borrow the options of another", async () => {
    const { failing, named, warnings } = await setUp();
    express().use("/v1", named("other")).use(named("another"));
    const app = express().get("/", failing).use(logger);
    expect([await nameAt(app, "/"), warnings()]).toEqual([undefined, []]);
  });

  test.each([
    ["on a router of another app", (other) => express().use(express.Router().use(other))],
    ["added to another app without its first half", (other) => express().use(other[1])],
    ["made, but never added", () => {}],
  ])("nor those of problemDetails that is %s", async (_, place) => {
    const { failing, named } = await setUp();
    place(named("other"));
    expect(await nameAt(express().get("/", failing).use(logger), "/")).toBeUndefined();
  });

  test("two apps that each wrap theirs get their own options, whichever fails first", async () => {
    const { handle, problemDetails, warnings } = await setUp();
    const down = handle(() => err(new DependencyError("secret")), { onError() {} });
    const editProblem = (problem, { error }) => ({ ...problem, detail: error.message });
    const appWith = (options) =>
      start(
        express()
          .get("/", down)
          .use(wrapped(problemDetails(options))),
      );
    const [open, plain, named] = [
      await appWith({ editProblem }),
      await appWith({}),
      await appWith({ traceId: () => "it" }),
    ];
    for (let round = 0; round < 2; round++) {
      expect((await plain.send("/")).text).not.toContain("secret");
      expect((await open.send("/")).body.detail).toBe("secret");
      expect((await named.send("/")).body).toMatchObject({ traceId: "it", detail: WITHHELD });
    }
    expect(warnings()).toEqual([]);
  });

  test("wrappers under two paths of one app each cover their own", async () => {
    const { failing, named } = await setUp();
    const app = express().get("/:region/stock", failing).use(logger);
    app.use("/eu", wrapped(named("eu"))).use("/us", wrapped(named("us")));
    const names = [];
    for (const region of ["eu", "us", "uk", "eu"])
      names.push(await nameAt(app, `/${region}/stock`));
    expect(names).toEqual(["eu", "us", undefined, "eu"]);
  });

  test.each([
    ["answers", (response) => response.status(418).json({ mine: true })],
    ["throws", throwing(new Error("Broken"))],
    ["rejects", () => Promise.reject(new Error("Broken"))],
    ["never finishes", () => {}],
  ])(
    "middleware that %s is probed once, after a failure, and changes no response",
    async (_, act) => {
      const { handle, failing, named } = await setUp();
      const seen = [];
      const own = (error, _request, response, _next) => (seen.push(error.message), act(response));
      const later =
        ([, last]) =>
        (error, request, response, next) =>
          void setImmediate(last, error, request, response, next);
      const app = express()
        .get("/", failing)
        .get(
          "/fine",
          handle(() => ok(1)),
        );
      const { send } = await start(app.use(own, later(named("it"))));
      expect([(await send("/fine")).status, seen]).toEqual([200, []]);
      for (const { body } of [...(await Promise.all([send("/"), send("/")])), await send("/")]) {
        expect(body).toMatchObject({ status: 409, traceId: "it" });
      }
      expect(seen).toEqual([expect.stringContaining("looking for a wrapped problemDetails")]);
    },
  );

  test("nothing is probed when every problemDetails is in sight", async () => {
    const { failing, named } = await setUp();
    const own = vi.fn(logger);
    const inner = express()
      .get("/", failing)
      .use((a, b, c, d) => own(a, b, c, d));
    expect(await nameAt(express().use(inner, named("outer")), "/")).toBe("outer");
    expect(own).not.toHaveBeenCalled();
  });

  test("a wrapped problemDetails covers the 404 of a reply of none", async () => {
    const { handle, named } = await setUp();
    const missing = handle(() => ok(reply(none)));
    const app = express().get("/", missing);
    expect(await nameAt(app.use(wrapped(named("it"))), "/")).toBe("it");
  });

  test("a wrapped forwardThrows holds from the first throw", async () => {
    const { handle, problemDetails } = await setUp();
    const [bug, seen] = [new Error("Bug"), []];
    const app = express().get("/", handle(throwing(bug)));
    app.use((error, _request, _response, next) => next((seen.push(error), error)));
    app.use(wrapped(problemDetails({ forwardThrows: true, onError() {} })));
    expect([(await (await start(app)).send("/")).status, seen.at(-1)]).toEqual([500, bug]);
  });

  test("a json replacer, which handle does not apply, gives one warning", async () => {
    const { failing, warnings } = await setUp();
    const app = express().set("json replacer", (_key, value) => value);
    const { send } = await start(app.get("/a", failing).get("/b", failing));
    await Promise.all([send("/a"), send("/b")]);
    expect(warnings()).toEqual(["TURNOUT_JSON_REPLACER"]);
    expect(process.emitWarning.mock.calls[0][0]).toContain("delegate");
  });

  test("when the app around a sub-app cannot be reached, there is a warning", async () => {
    const { failing, named, warnings } = await setUp();
    const root = express().use("/v1", calling(express().get("/", failing)), named("it"));
    expect(await nameAt(createServer(calling(root)), "/v1")).toBeUndefined();
    expect(warnings()).toEqual(["TURNOUT_OPTIONS_NOT_FOUND"]);
  });
});

// It patches Express for good, so it gets a process of its own.
test("express-async-errors leaves the options of an app and of a router in force", async () => {
  const { build } = await import("esbuild");
  const folder = fileURLToPath(new URL("..", import.meta.url));
  const { outputFiles } = await build({
    entryPoints: ["test/async-errors-app.js"],
    absWorkingDir: folder,
    alias: { express: "express4" },
    conditions: ["@turnout/source"],
    platform: "node",
    bundle: true,
    write: false,
  });
  const running = promisify(execFile)(process.execPath, ["-"]);
  running.child.stdin.end(outputFiles[0].contents);
  expect(await running).toEqual({ stdout: "409 app\n409 router\n500 app\n", stderr: "" });
}, 30_000);
