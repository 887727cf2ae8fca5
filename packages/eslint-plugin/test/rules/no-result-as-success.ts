import { expect, test } from "vitest";
import { createProject } from "../project.js";
import { suggests, testRule } from "../rule-cases.js";

// The places of real libraries are tested with their own types, in suites/borders.

const SERVER = "'use server';\nimport { AsyncResult, ok } from '@turnout/core';";

/** A `"use server"` file whose one suggestion also imports `toPlain`. */
const action = (code, replacement) => ({
  code: `${SERVER} ${code}`,
  suggestions: [
    `${SERVER.replace("\n", '\nimport { toPlain } from "@turnout/core/http";\n')} ${code.replace(/«.*»/, replacement)}`,
  ],
});

const DB = `declare const db: { transaction<T>(work: (tx: { rollback(): void }) => T): T };`;
const inDb = (code, ...suggestions) => ({
  code: `${DB} ${code}`,
  suggestions: suggestions.map((text) => `${DB} ${text}`),
});

/** A class with a method under a decorator, which is declared as an app would declare its own. */
const decorated = (member) =>
  `${DB} declare function Transactional(...options: unknown[]): (...args: unknown[]) => void;
  declare function Job(...args: unknown[]): void; declare enum Propagation { Mandatory, Nested }
  export class Orders { ${member} }`;

const OWN = `declare function enqueue(name: string, run: (user: User) => unknown): void;
  interface Socket { emit(data: unknown): void } declare const socket: Socket;
  declare function schedule(options: { run(): unknown }): void;
  type Listener = () => unknown;`;

testRule("no-result-as-success", {
  options: [
    {
      places: [
        { kind: "task", name: "enqueue" },
        { kind: "task", name: "run", from: "@turnout/eslint-plugin" },
        { kind: "task", name: "Listener" },
        { kind: "task", name: "Job" },
        { kind: "reply", name: "Socket.emit" },
        { kind: "reply", name: "log", from: "another-package" },
      ],
    },
  ],
  valid: [
    ...[
      "db.transaction(() => 1); db.transaction(() => ok(1)); db.transaction(() => find(id).unwrapOrThrow());",
      "rollbackOnErr((guard) => db.transaction(() => guard(find(id))));",
      "rollbackOnErr((undo) => db.transaction(() => findPromise(id).then(undo)));",
      "rollbackOnErr((guard) => db.transaction(() => { const found = guard(find(id)); return found; }));",
      "rollbackOnErr((guard) => db.transaction(() => { const found = find(id); guard(found); return found; }));",
      "rollbackOnErr((guard) => db.transaction(() => { let found; found = guard(find(id)); return found; }));",
      "rollbackOnErr((guard) => { const work = () => guard(find(id)); return db.transaction(work); });",
      "rollbackOnErr((guard) => { function work() { if (flag) return ok(1); const get = () => find(id); const found = guard(get()); return found; } return db.transaction(work); });",
      "rollbackOnErr((guard) => db.transaction(() => (flag ? ok(1) : guard(find(id)))));",
      "db.transaction((tx) => find(id).tapErr(() => tx.rollback()));",
      "const work = (tx: { rollback(): void }) => find(id).tapErr(() => tx.rollback()); db.transaction(work);",
    ].map((code) => `${DB} ${code}`),
    decorated("@Transactional() async place() { return findLater(id).unwrapOrThrow(); }"),
    decorated("@Transactional() async place() { return ok(1); } find() { return find(id); }"),
    decorated("@Transactional(Propagation.Mandatory) async place() { return find(id); }"),
    "declare function transaction<T, E>(work: () => AsyncResult<T, E>): void; transaction(() => findLater(id));",
    "import type { AwaitableResult } from '@turnout/core'; declare function withTransaction<R extends AwaitableResult>(work: () => R): R; withTransaction(() => find(id));",
    "import { err } from 'neverthrow'; declare function transaction(work: () => unknown): void; transaction(() => err(1));",

    `${SERVER} export async function get() { return (await findLater(id)).ok; }`,
    `${SERVER} async function helper() { return find(id); } export type Helper = typeof helper; export interface Data { found: Found }`,
    "export async function get() { log(); 'use server'; return find(id); }",

    `${OWN} enqueue('a', () => ok(1)); enqueue('b', () => ids.map(find)); socket.emit(find(id).toJSON());`,
    "declare const bus: { emit(data: unknown): void }; bus.emit(find(id)); log(find(id));",
    "log({ transaction: () => find(id) });",
    "ok({ run: () => find(id), queryFn: () => find(id) });",
    "declare const own: { json(data: unknown): void; query(run: () => unknown): void }; own.json(find(id)); own.query(() => find(id));",
    `${OWN} interface Tree { children: Tree[]; find(): Found } declare const tree: Tree; socket.emit(tree);`,
    `${OWN} class Order { get owner() { return find(id); } } socket.emit(new Order());`,
  ],
  invalid: [
    inDb(
      "log(db.transaction(() => «find(id)»));",
      "log(rollbackOnErr((guard) => db.transaction(() => guard(find(id)))));",
    ),
    inDb(
      "await db.transaction(async () => { if (flag) return «err(1)»; if (id) return ok(2); return findLater(id); });",
      "await rollbackOnErr((guard) => db.transaction(async () => { if (flag) return guard(err(1)); if (id) return ok(2); return guard(findLater(id)); }));",
    ),
    inDb(
      "rollbackOnErr((guard) => db.transaction(() => { if (flag) return «err(1)»; return guard(find(id)); }));",
      "rollbackOnErr((guard) => db.transaction(() => { if (flag) return guard(err(1)); return guard(find(id)); }));",
    ),
    inDb(
      "rollbackOnErr((guard) => db.transaction(() => { const found = find(id); if (!found.ok) return «found»; return guard(found); }));",
      "rollbackOnErr((guard) => db.transaction(() => { const found = find(id); if (!found.ok) return guard(found); return guard(found); }));",
    ),
    inDb(
      "const guard = 1; const work = (tx: object) => find(id); db.transaction(«work»);",
      "const guard = 1; const work = (tx: object) => find(id); rollbackOnErr((guard2) => db.transaction((tx) => guard2(work(tx))));",
    ),
    inDb(
      "rollbackOnErr((guard) => { function work() { if (flag) return err(1); return guard(find(id)); } return db.transaction(«work»); });",
      "rollbackOnErr((guard) => { function work() { if (flag) return err(1); return guard(find(id)); } return db.transaction(() => guard(work())); });",
    ),
    inDb(
      "rollbackOnErr((guard) => db.transaction(() => «flag ? err(1) : guard(find(id))»));",
      "rollbackOnErr((guard) => db.transaction(() => guard(flag ? err(1) : guard(find(id)))));",
    ),
    {
      code: decorated(
        "@Transactional() async place() { if (flag) return ok(1); return «err(1)»; }",
      ),
      message: /^`@Transactional` commits unless the method throws/,
    },
    decorated(
      "@Transactional(Propagation.Nested) place(): Promise<Found> { return «findPromise(id)»; }",
    ),
    decorated(
      "@Transactional() place() { return «rollbackOnErr((guard) => db.transaction(() => guard(findLater(id))))»; }",
    ),
    suggests(decorated("@Job static run() { return «find(id)»; }"), "find(id).unwrapOrThrow()"),
    inDb("db.transaction(() => «Promise.all(ids.map(findPromise))»);"),
    inDb("db.transaction(() => «findMaybe(id)»);"),
    inDb("db.transaction(() => «findPromise(id)»).catch(log);"),
    inDb("const get = (): Promise<Found> => db.transaction(() => «findPromise(id)»);"),
    inDb("(await Promise.resolve(db)).transaction(() => «find(id)»);"),

    action("export async function get() { return «ok(user)»; }", "toPlain(ok(user))"),
    action("export const get = async () => «findLater(id)»;", "toPlain(await findLater(id))"),
    action("export const get = () => «findPromise(id)»;", "findPromise(id).then(toPlain)"),
    action("export default async function () { return «find(id)»; }", "toPlain(find(id))"),
    action("const get = async () => «find(id)»; export { get, get as load };", "toPlain(find(id))"),
    action("export async function get() { 'use server'; return «find(id)»; }", "toPlain(find(id))"),
    {
      code: "import { toPlain as plain } from '@turnout/core/http'; function Page() { return async () => { 'use server'; return «find(id)»; }; }",
      suggestions: [
        "import { toPlain as plain } from '@turnout/core/http'; function Page() { return async () => { 'use server'; return plain(find(id)); }; }",
      ],
      message: /^A server action sends this result as data/,
    },
    `${SERVER} export async function get(): Promise<Found> { return «find(id)»; }`,
    `${SERVER} export async function get() { return «{ page: { users: ids.map(find) } }»; }`,
    `${SERVER} export const get = «AsyncResult.fn(async function* () { return find(id); })»;`,

    suggests(`${OWN} enqueue('a', () => «findLater(id)»);`, "findLater(id).unwrapOrThrow()"),
    suggests(
      `${OWN} enqueue('a', async () => «await findLater(id)»);`,
      "(await findLater(id)).unwrapOrThrow()",
    ),
    suggests(
      `${OWN} enqueue('a', () => «findPromise(id)»);`,
      "findPromise(id).then((result) => result.unwrapOrThrow())",
    ),
    suggests(`${OWN} enqueue('a', «save»);`, "(user) => save(user).unwrapOrThrow()"),
    suggests(`${OWN} schedule({ run() { return «find(id)»; } });`, "find(id).unwrapOrThrow()"),
    suggests(
      `${OWN} const run = () => find(id); schedule({ «run» });`,
      "run: () => run().unwrapOrThrow()",
    ),
    suggests(`${OWN} const listen: Listener = () => «find(id)»;`, "find(id).unwrapOrThrow()"),
    `${OWN} socket.emit(«{ found: find(id) }»);`,
    `${OWN} socket.emit(«{ get found() { return find(id); } }»);`,
    `${OWN} function send() { socket.emit(«findLater(id)»); }`,
  ],
});

let project;
test.each([
  [{ kind: "job", name: "enqueue" }, /allowed values/],
  [{ kind: "task" }, /required property 'name'/],
  [{ kind: "task", name: "enqueue()" }, /should match pattern/],
  [{ kind: "task", name: "enqueue", package: "queue" }, /Unexpected property "package"/],
])("refuses the place %j", (place, message) => {
  project ??= createProject({ "empty.ts": "" });
  const lint = () => project.lint("empty.ts", ["no-result-as-success"], { places: [place] });
  expect(lint).toThrow(message);
});
