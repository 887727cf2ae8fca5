import { beforeAll, expect, test } from "vitest";
import { migrateFromNeverthrow } from "../src/index.js";
import { createProject } from "./project.js";

const HEADER = `import { fromPromise, fromThrowable, type Result, type ResultAsync } from "neverthrow";
declare const result: Result<number, string>, later: ResultAsync<number, string>;
declare function load(): Promise<number>;
declare function check(value: number): Result<number, string>;
declare function save(value: number): ResultAsync<number, string>;
`;

// neverthrow's code, the default output, and the output of --exact.
const CASES = {
  fromPromise: [
    "fromPromise(load(), String)",
    "AsyncResult.try(load(), String)",
    "okAsync(load()).tryMap((pending) => pending, String)",
  ],
  "fromThrowable, called at once": [
    "fromThrowable(Date.now, String)()",
    "Result.try(Date.now, String)",
    "Result.wrap(Date.now, String)()",
  ],
  asyncAndThen: [
    "result.asyncAndThen(save)",
    "result.toAsync().andThen(save)",
    "result.match({ ok: save, err: errAsync })",
  ],
  asyncMap: [
    "result.asyncMap(load)",
    "result.toAsync().map(load)",
    "result.map(load).toAsync().map((pending) => pending)",
  ],
  asyncAndThrough: [
    "result.asyncAndThrough(save)",
    "result.toAsync().andThrough(save)",
    "result.match({ ok: (value) => save(value).map(() => value), err: errAsync })",
  ],
  orTee: [
    "later.orTee(console.log)",
    "later.tapErr(console.log)",
    "later.tapErr(AsyncResult.wrap(console.log))",
  ],
  "andTee that returns a result": [
    "result.andTee((n) => check(n))",
    "result.tap((n) => void check(n))",
    "result.tap(Result.wrap((n) => check(n)))",
  ],
  "andTee that returns an async result": [
    "later.andTee(save)",
    "later.tap((value) => save(value).then(() => {}))",
    "later.tap(AsyncResult.wrap(save))",
  ],
};

let outputs;
beforeAll(() => {
  const lines = Object.values(CASES).map(([code]) => `${code};\n`);
  const { dir } = createProject({ "a.ts": HEADER + lines.join("") }, { core: null });
  outputs = [false, true].map((exact) => {
    const [{ after }] = migrateFromNeverthrow(dir, { dryRun: true, exact }).changes;
    return after.split(";\n").slice(-lines.length - 1);
  });
});

test.each(Object.keys(CASES).map((name, line) => [name, line]))("%s", (name, line) => {
  expect(outputs.map((lines) => lines[line])).toEqual(CASES[name].slice(1));
});
