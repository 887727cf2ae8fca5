import { beforeAll, expect, test } from "vitest";
import { migrateFromNeverthrow } from "../src/index.js";
import { createProject, OPTIONS } from "./project.js";

// Each has one line that is marked, which has to be listed and to stay as it is.
const CASES = {
  "subclass.ts": [
    /class builds on ResultAsync/,
    `import { ResultAsync } from "neverthrow";
    export class Task extends ResultAsync<number, string> { // here
      show() { return this.match(String, String); }
    }
    export const other = ResultAsync.fromSafePromise(Promise.resolve(1));`,
  ],
  "finally.ts": [
    /runs finally blocks/,
    `import { ok, safeTry } from "./barrel.js";
    export const a = safeTry(function* () { // here
      try { return ok(yield* ok(1)); } finally { console.log("done"); }
    });`,
  ],
  "bound-finally.ts": [
    /runs finally blocks/,
    `import { ok, safeTry } from "neverthrow";
    export const a = safeTry(function* (this: { n: number }) { // here
      try { return ok(yield* ok(this.n)); } finally { console.log("done"); }
    }.bind({ n: 1 }));`,
  ],
  "delegated-finally.ts": [
    /runs finally blocks/,
    `import { ok, safeTry, type Err } from "neverthrow";
    function* step(n: number): Generator<Err<never, never>, number> {
      if (n > 0) return yield* step(n - 1);
      try { return yield* ok(1); } finally { console.log("done"); }
    }
    export const a = safeTry(function* () { return ok(yield* step(1)); }); // here`,
  ],
  "untyped-match.ts": [
    /of type any/,
    `export const show = (result: any) => result.match(String, () => "failed"); // here`,
  ],
  "untyped-unwrap.ts": [
    /of type any/,
    `export const read = (result: any) => result._unsafeUnwrap(); // here`,
  ],
  "nested-json.ts": [
    /stored form/,
    `import { ok } from "neverthrow";
    export const text = JSON.stringify({ rows: [ok(1)] }); // here`,
  ],
  "generic-json.ts": [
    /stored form/,
    `import { ok, type Result } from "neverthrow";
    const write = (data: unknown) => JSON.stringify({ data });
    const log = <T>(label: string, value: T): string => (label ? write(value) : log("a", value));
    const keep = <T>(value: T) => [value, JSON.stringify("a")];
    const show = <T>(result: Result<T, string>) => result.map((value) => JSON.stringify(value));
    log("a", 1), keep(ok(1)), show(ok(1));
    log("a", ok(1)); // here`,
  ],
  "cached-json.ts": [
    /stored form/,
    `import { okAsync } from "neverthrow";
    const cached = async <T>(load: () => PromiseLike<T>) => JSON.stringify(await load());
    void cached(() => okAsync(1)); // here`,
  ],
  "member-test.ts": [
    /"ok" in a result/,
    `import type { Result } from "neverthrow";
    type Reply = { ok: boolean };
    export const a = (x: Result<1, 2> | Reply, y: object) => "isOk" in x || "error" in x || "ok" in y;
    export const b = (x: Result<1, 2> | Reply) => "ok" in x; // here`,
  ],
  "tee.ts": [
    /swallow an exception/,
    `import { ok } from "neverthrow";
    ok(1).andTee((value) => console.log("got", value));
    ok("%").andTee(decodeURI); // here`,
    "changes",
  ],
  "reply.ts": [
    /stored form/,
    `import { ok, type Result } from "neverthrow";
    import { response } from "server";
    const own = { send: (result: Result<number, string>) => result.isOk() };
    own.send(ok(1));
    response.json(ok(1)); // here`,
  ],
  "async-mapper.ts": [
    /mapper gives a promise/,
    `import * as nt from "neverthrow";
    export const a = nt.fromPromise(Promise.resolve(1), async () => "late"); // here
    export const b: nt.Result<number, string> = nt.ok(1);`,
  ],
  "class-value.ts": [
    /Ok is used as a class/,
    `import { Ok } from "neverthrow";
    export const classes = [Ok]; // here
    export type One = Ok<1, never>;`,
  ],
  "async-instance.ts": [
    /no class to tell an async result by/,
    `import { ResultAsync } from "neverthrow";
    export const is = (value: unknown) => value instanceof ResultAsync; // here`,
  ],
  "infer.ts": [
    /infers one side/,
    `import type { Result } from "neverthrow";
    export type Both<R> = R extends Result<infer T, infer E> ? [T, E] : never; // here`,
  ],
  "catch.ts": [
    /throws an UnwrapError/,
    `import { err } from "neverthrow";
    try {
      err(1)._unsafeUnwrap(); // here
    } catch (thrown) { console.log((thrown as { data: unknown }).data); }`,
  ],
  "json.ts": [
    /stored form/,
    `import { ok } from "neverthrow";
    export const text = JSON.stringify(ok(1)); // here`,
  ],
  "library.ts": [
    /library goes on returning/,
    `import { load } from "library";
    export const text = load().match(String, String); // here`,
  ],
  "augmentation.ts": [
    /extends or mocks/,
    `import type {} from "neverthrow";
    declare module "neverthrow" { interface Extra { id: number } } // here`,
  ],
  "type-error.ts": [
    /no longer compiles/,
    `import { ok, type Result } from "neverthrow";
    export const wrong: string = 1;
    export const lift = <T extends Result<unknown, unknown>>(result: T) => result;
    export const shape: { value: number; asyncMap: unknown } = ok(1); // here`,
  ],
  "excluded/a.test.ts": [/tsconfig leaves it out/, `import { ok } from "neverthrow"; // here`],
  "published/index.ts": [
    /no longer exports/,
    `export { ok, safeTry } from "neverthrow"; // here`,
    "changes",
  ],
};

let project, migration;
beforeAll(() => {
  project = createProject({
    ...Object.fromEntries(Object.entries(CASES).map(([name, [, source]]) => [name, source])),
    "tsconfig.json": { compilerOptions: OPTIONS, exclude: ["excluded", "node_modules"] },
    "comments.ts": `import { ok, Result } from "neverthrow";
      // Stays.
      export const a = Result
        // Order matters.
        .combine([ok<1, /* Cannot fail. */ never>(1)]); // Stays too.
      export const b = ok(1).map<{ /** Moves. */ id: number }>((id) => ({ id }));`,
    "barrel.ts": `export * from "neverthrow";`,
    "published/package.json": { type: "module", main: "index.js" },
    "node_modules/server/index.d.ts": `export declare const response: { json(body: unknown): void };`,
    "node_modules/library/package.json": { types: "index.d.ts" },
    "node_modules/library/index.d.ts": `
      import { Result } from "neverthrow";
      export declare function load(): Result<number, string>;`,
  });
  migration = migrateFromNeverthrow(project.dir);
});

test.each(Object.entries(CASES))("%s is listed at its line", (name, [reason, source, changes]) => {
  const marked = (text) => text.split("\n").findIndex((line) => line.endsWith("// here"));
  const now = project.read(name);
  expect(migration.leftovers.filter(({ file }) => file === project.at(name))[0]).toEqual({
    file: project.at(name),
    line: marked(now) + 1,
    reason: expect.stringMatching(reason),
    advice: expect.stringMatching(/\w+ \w+/),
  });
  if (!changes) expect(now.split("\n")[marked(now)]).toBe(source.split("\n")[marked(source)]);
});

test("what is left alone keeps its import, and the rest of its file is converted", () => {
  expect(project.read("subclass.ts")).toContain(`import { ResultAsync } from "neverthrow"`);
  expect(project.read("subclass.ts")).toContain("this.match(String, String)");
  expect(project.read("subclass.ts")).toContain("AsyncResult.from(");
  expect(project.read("finally.ts")).toContain(`import { safeTry } from "neverthrow"`);
  expect(project.read("async-mapper.ts")).toContain("const b: Result<number, string> = ok(1)");
  expect(project.read("class-value.ts")).toContain("type One = TurnoutOk<1>");
});

test("a comment that goes with the code around it is quoted", () => {
  const listed = migration.leftovers.filter(({ file }) => file === project.at("comments.ts"));
  expect(listed.map(({ line, reason }) => [line, reason])).toEqual([
    [3, expect.stringContaining("// Order matters.")],
    [3, expect.stringContaining("/* Cannot fail. */")],
  ]);
});

test("a second run changes nothing", () => {
  expect(migrateFromNeverthrow(project.dir).changes).toEqual([]);
});
