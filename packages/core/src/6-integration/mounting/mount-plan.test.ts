import { planMount } from "@turnout/core/integration";
import { expect, test } from "vitest";

const route = (path, method = "GET") => ({ method, path, handler() {} });

test("a literal segment goes before a parameter, from the left", () => {
  const { routes } = planMount(
    {},
    ["/:a/:b", "/:a/b", "/a/:b", "/a/b"].map((path) => route(path)),
  );
  expect(routes.map(({ path }) => path)).toEqual(["/a/b", "/a/:b", "/:a/b", "/:a/:b"]);
});

test("a parameter does not stand for an empty segment", () => {
  const { paths } = planMount({}, [route("/"), route("/:id", "PUT")]);
  expect(paths).toEqual([
    { path: "/", allow: "GET, HEAD" },
    { path: "/:id", allow: "PUT" },
  ]);
});

test.each(["", "orders", "/a//b", "/files/*", "/:id?", "/:name.json", "/a:b", "/é"])(
  "the path %j is refused",
  (path) => expect(() => planMount({}, [route(path)])).toThrow("each segment must be"),
);

test("what is not a list of routes is refused", () => {
  expect(() => planMount({}, route("/"))).toThrow("an array");
  expect(() => planMount({}, [route("/", "get")])).toThrow("one of GET");
  expect(() => planMount({}, [{ method: "GET", path: "/" }])).toThrow("must be a function");
});

test("a route cannot be mounted twice on one app, whatever its parameters are called", () => {
  const app = {};
  planMount(app, [route("/:id")]);
  expect(() => planMount(app, [route("/:key")])).toThrow("twice");
});
