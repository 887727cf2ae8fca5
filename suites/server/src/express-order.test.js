import { ok } from "@turnout/core";
import { handle, mount, problemDetails } from "@turnout/express";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { EXPRESSES, start } from "../test/express-apps.js";

const found = handle(() => ok("found"));
const passing = (_request, _response, next) => next();

/** Asks for `/api/orders` twice. */
async function outcomeOf(app) {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { send } = await start(app);
  await send("/api/orders");
  const { status } = await send("/api/orders");
  return [status, ...warn.mock.calls.map(([, { code }]) => code)];
}

describe.each(EXPRESSES)("Express %d", (_, express) => {
  const router = () => express.Router();

  test.each([
    ["a handler", (app) => app.use(problemDetails()).get("/api/orders", found)],
    [
      "a mounted route",
      (app) =>
        mount(app.use(problemDetails()), [{ method: "GET", path: "/api/orders", handler: ok }]),
    ],
    ["a router", (app) => app.use(problemDetails()).use("/api", router().get("/orders", found))],
    ["a sub-app", (app) => app.use(problemDetails()).use("/api", express().get("/orders", found))],
    ["a route under its path", (app) => app.use("/api", problemDetails()).get("/api/:all", found)],
    [
      "a route of its router",
      (app) => app.use("/api", router().use(problemDetails()).get("/orders", found)),
    ],
    [
      "a route of its sub-app",
      (app) => app.use("/api", express().use(problemDetails()).get("/orders", found)),
    ],
  ])("problemDetails warns once when it hides %s", async (_, build) => {
    const app = express();
    build(app);
    expect(await outcomeOf(app)).toEqual([404, "TURNOUT_HIDDEN_ROUTE"]);
  });

  test.each([
    ["an earlier route passed it on", (app) => app.get("/api/:all", passing).use(problemDetails())],
    ["an earlier sub-app passed it on", (app) => app.use("/api", express()).use(problemDetails())],
    ["another method follows", (app) => app.use(problemDetails()).post("/api/orders", found)],
    ["a page for any path follows", (app) => app.use("/api", problemDetails()).get(/.*/, found)],
    [
      "a page for any path follows its router",
      (app) => app.use("/api", router().use(problemDetails())).get(/.*/, found),
    ],
    [
      "a sub-app for any path follows",
      (app) => app.use("/api", problemDetails()).use(express().get(/.*/, found)),
    ],
    [
      "a sub-app for any path follows its sub-app",
      (app) => app.use("/api", express().use(problemDetails())).use(express().get(/.*/, found)),
    ],
  ])("an unknown route gives no warning when %s", async (_, build) => {
    expect(await outcomeOf(build(express()))).toEqual([404]);
  });

  describe("a throw that is to be forwarded", () => {
    const onError = vi.fn();
    const bug = () => {
      throw new Error("secret");
    };
    const early = (forwardThrows = true) =>
      problemDetails({ notFound: false, forwardThrows, onError });
    const route = { method: "GET", path: "/api/orders", handler: bug };

    test.each([
      ["a handler", (app) => app.use(early()).get("/api/orders", handle(bug))],
      ["a mounted route", (app) => mount(app.use(early()), [route])],
      ["a sub-app", (app) => app.use(early()).use("/api", express().get("/orders", handle(bug)))],
      [
        "a route beside its router",
        (app) => app.get("/api/orders", handle(bug)).use("/api", router().use(early())),
      ],
      [
        "a handler in an app with none",
        (app) => app.get("/api/orders", handle(bug, { forwardThrows: true, onError })),
      ],
      [
        "a handler that asks for it",
        (app) => app.use(early(false)).get("/api/orders", handle(bug, { forwardThrows: true })),
      ],
    ])("is answered, with a warning, when it misses problemDetails from %s", async (_, build) => {
      const app = express();
      build(app);
      onError.mockClear();
      expect(await outcomeOf(app)).toEqual([500, "TURNOUT_UNCAUGHT_FORWARD"]);
      expect(onError).toHaveBeenCalledTimes(2);
    });

    test("meets later error middleware first, and leaves other errors to Express", async () => {
      const seen = [];
      const app = express().use(early()).get("/api/orders", handle(bug)).get("/plain", bug);
      app.use((error, _request, _response, next) => {
        seen.push(error.message);
        next(error);
      });
      expect(await outcomeOf(app)).toEqual([500, "TURNOUT_UNCAUGHT_FORWARD"]);
      expect(seen).toEqual(["secret", "secret"]);
      const { send } = await start(app);
      expect(JSON.stringify(await send("/api/orders"))).not.toContain("secret");
      expect(JSON.stringify(await send("/plain"))).toContain("<!DOCTYPE html>");
    });

    test("goes on to a second problemDetails after the route", async () => {
      const monitor = vi.fn();
      const app = express().use(early()).get("/api/orders", handle(bug));
      app.use((error, _request, _response, next) => next(monitor() ?? error), problemDetails());
      expect(await outcomeOf(app)).toEqual([500]);
      expect(monitor).toHaveBeenCalledTimes(2);
    });
  });
});
