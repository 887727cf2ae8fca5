import { drawFlows } from "@turnout/flow";
import { expect, test } from "vitest";
import { MARKED, PRELUDE, faultsOf, tsconfig, workspace } from "../../test/workspace.js";

const CHAIN = `load("1").map(String)`;

function titles(source, options = {}) {
  return drawFlows([workspace({ "a.ts": PRELUDE + source }).at()], options).map(
    ({ title }) => title,
  );
}

test("a mark works on every kind of declaration, in every kind of comment", () => {
  expect(
    titles(`
      /** Shows it. @resultFlow */
      export function declared() { return ${CHAIN}; }
      // @resultFlow
      const arrow = () => ${CHAIN};
      /* @resultFlow */
      const value = ${CHAIN};
      /**
       * @resultFlow A title of its own
       * @param id Which one
       */
      export function overloaded(id: string): unknown;
      export function overloaded() { return ${CHAIN}; }
      class Service {
        /** @resultFlow */
        field = () => ${CHAIN};
        @logged
        /** @resultFlow */
        method() { return ${CHAIN}; }
      }
      app.post("/orders", /** @resultFlow */ () => ${CHAIN});
      /**@resultFlow*/
      export default () => ${CHAIN};
      const unmarked = () => ${CHAIN};`),
  ).toEqual([
    "declared",
    "arrow",
    "value",
    "A title of its own",
    "Service.field",
    "Service.method",
    "app.post /orders",
    "default",
  ]);
});

test("a mark reaches through factories, wrappers and options objects", () => {
  expect(
    titles(`
      /** @resultFlow */
      function factory() {
        const helper = () => ${CHAIN};
        const setting = load("setting").unwrapOr(0);
        return () => helper().map(Number);
      }
      /** @resultFlow Orders */
      function service() {
        const place = () => ${CHAIN};
        return { place, cancel() { return ${CHAIN}; } };
      }
      /** @resultFlow */
      const wrapped = feature({ name: "x", execute: () => ${CHAIN} });
      const options = feature({
        other: () => ${CHAIN},
        /** @resultFlow */
        execute: () => ${CHAIN},
      });
      /** @resultFlow */
      function twiceMarked() {
        /** @resultFlow Inner */
        return () => ${CHAIN};
      }`),
  ).toEqual([
    "factory",
    "Orders: service.place",
    "Orders: service.cancel",
    "wrapped.execute",
    "options.execute",
    "Inner",
  ]);
});

test("strings, prose and commented-out code mark nothing", () => {
  expect(
    titles(`
      const text = "/** @resultFlow */", template = \`\${1}
      // @resultFlow
      \`;
      // See @resultFlow
      // /** @resultFlow */
      /** Has no \`@resultFlow\` and no @resultFlows. */
      const run = () => ${CHAIN};`),
  ).toEqual([]);
});

test("all draws every pipeline once, and no callback by itself", () => {
  const project = workspace({
    "tsconfig.json": tsconfig("es2023"),
    "a.ts": `import { ok, Result } from "@turnout/core";
      import { parse, price } from "shop";
      const chain = () => parse(1).andThen((order) => price(order)).match({ ok: (o) => price(o), err: ok });
      /** @resultFlow Marked */
      const marked = Result.gen(function* () { return ok(yield* parse(1)); }).map(String);
      const once = Result.gen(function* () { return ok(yield* parse(1)); });
      const factory = () => Result.fn(function* () { return ok(yield* parse(1)); });
      const composed = Result.compose(parse, price);
      function routes() {
        parse(1).unwrap();
        app.get("/a", handle(() => parse(1)));
      }
      const noStep = () => ok(1);
      const noResult = () => [1].map(String);`,
  });
  expect(drawFlows([project.at()], { all: true }).map(({ title }) => title)).toEqual([
    "chain",
    "Marked",
    "once",
    "factory",
    "composed",
    "routes",
    "routes.app.get /a",
  ]);
});

test("all leaves test files alone, unless they are named", () => {
  const project = workspace({ "a.test.ts": MARKED.replace("@resultFlow", "") });
  expect(drawFlows([project.at()], { all: true })).toEqual([]);
  expect(drawFlows([project.at("a.test.ts")], { all: true })).toHaveLength(1);
});

test("every mark without a pipeline is reported, with its line", () => {
  const project = workspace({
    "a.ts": `/**\n * @resultFlow\n */\nexport const sum = () => [1].map(String);\n// @resultFlow`,
    "b.ts": `import { load } from "./gone";\n/** @resultFlow */\nconst run = () => load().map(String);`,
    "c.ts": MARKED,
  });
  expect(faultsOf(() => drawFlows([project.at()]))).toEqual([
    expect.stringMatching(/^a.ts:2: There is no pipeline under this @resultFlow mark/),
    expect.stringMatching(/^a.ts:5: There is no pipeline/),
    expect.stringMatching(/^b.ts:2: .* "\.\/gone" does not resolve/),
  ]);
});
