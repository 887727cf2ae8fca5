import { parsePath, planMount } from "@turnout/core/integration";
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

test.each([
  ...["", "orders", "/a//b", "/files/*", "/:id?", "/é", "/a:", "/a::b", "/:1", "/:id(.*)"],
  ...["/:from-:to", "/:name.:ext", "/*rest/a", "/*rest/", "/*rest.json", "/a*b", "/a\n"],
])("the path %j is refused", (path) => {
  expect(() => planMount({}, [route(path)])).toThrow("each segment must be");
});

test("a path is taken apart", () => {
  expect(parsePath("/orders:batch/:id/:name.json/:job:cancel/*rest").unwrap()).toEqual([
    { kind: "literal", text: "orders:batch" },
    { kind: "parameter", name: "id", suffix: "" },
    { kind: "parameter", name: "name", suffix: ".json" },
    { kind: "parameter", name: "job", suffix: ":cancel" },
    { kind: "wildcard", name: "rest" },
  ]);
});

test("a longer suffix goes before a shorter one, and a wildcard last", () => {
  const inOrder = ["/a.gz", "/:a.tar.gz", "/:a.gz", "/:a", "/:a/b", "/*a"];
  const { routes } = planMount({}, inOrder.map((path) => route(path)).reverse());
  expect(routes.map(({ path }) => path)).toEqual(inOrder);
});

test("a later route overtakes only the wider ones of its method that share a URL with it", () => {
  const app = {};
  const earlier = ["/a/:x", "/:x/:y", "/*x", "/a/b.json", "/b/:x", "/a/:x.xml", "/a/:x/c", "/:x"];
  planMount(app, [...earlier.map((path) => route(path)), route("/a/:x", "PUT")]);
  const { planned, overtakenBy } = planMount(app, [route("/a/:x.json")]);
  expect(overtakenBy(planned[0]).map(({ route }) => route.path)).toEqual([
    "/a/:x",
    "/:x/:y",
    "/*x",
  ]);
});

test.each([
  [{ bodyAs: "text" }, "bodyAs must be one of"],
  [{ maxBodyBytes: 0 }, "maxBodyBytes must be"],
  [{ bodyAs: "native", maxBodyBytes: 1 }, "set maxBodyBytes there"],
  [{ challenge: "a\nb" }, "challenge must be"],
  [{ options: { mapErorr() {} } }, 'no option "mapErorr"'],
  [{ native: { express: [] } }, "native has nothing for fastify"],
])("%j is refused, with the route's address", (extra, rule) => {
  const plan = () => planMount({}, [{ ...route("/a"), ...extra }], "fastify");
  expect(plan).toThrow('Cannot mount GET "/a"');
  expect(plan).toThrow(rule);
});

test.each([{ bodyAs: "bytes" }, { maxBodyBytes: 1 }, { options: {} }, { native: { express: [] } }])(
  "an adapter that does not know of %j cannot leave it out",
  (extra) => expect(() => planMount({}, [{ ...route("/"), ...extra }])).toThrow("Update it"),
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
