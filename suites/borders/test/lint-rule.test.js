import { createProject } from "../../../packages/eslint-plugin/test/project.js";
import { suggests, testRule } from "../../../packages/eslint-plugin/test/rule-cases.js";

/** Globals, so that a case of one line needs no imports of its own. */
const LIBRARIES = `
import type { PGlite } from "@electric-sql/pglite";
import type { initTRPC } from "@trpc/server";
import type { PgliteDatabase } from "drizzle-orm/pglite";
import type { SQLJsDatabase } from "drizzle-orm/sql-js";
import type { Express, Response as ExpressResponse } from "express";
import type { FastifyInstance } from "fastify";
import type { Hono } from "hono";
import type { Kysely } from "kysely";
import type { DataSource } from "typeorm";

declare global {
  const drizzle: PgliteDatabase;
  const sqlite: SQLJsDatabase;
  const kysely: Kysely<{}>;
  const pglite: PGlite;
  const typeorm: DataSource;
  const t: ReturnType<typeof initTRPC.create<{}>>;
  const app: Express;
  const res: ExpressResponse;
  const fastify: FastifyInstance;
  const hono: Hono;
}`;

const BULL = "import { Worker, type Job, type Processor } from 'bullmq';";
const QUERY = "import * as query from '@tanstack/react-query';";
const PLAIN = "import { toPlain, toResponse } from '@turnout/core/http';";
const TYPEORM = "import { Propagation, Transactional } from 'typeorm-transactional';";
const CLS = "import { Propagation, Transactional as Tx } from '@nestjs-cls/transactional';";
const HANDLE = "import { handle } from '@turnout/express';";

/** A transaction, whose suggestion wraps the call and guards what is marked. */
function rollsBack(call) {
  const guarded = call.replace(/«(.*)»/, "guard($1)");
  return { code: `await ${call};`, suggestions: [`await rollbackOnErr((guard) => ${guarded});`] };
}

const wrapped = (code, replacement) => ({
  code,
  suggestions: [code.replace(/«(.*)»/, replacement)],
});
const throws = (code) => wrapped(code, "$1.unwrapOrThrow()");
const plain = (code) => wrapped(`${PLAIN} ${code}`, "toPlain($1)");
const handled = (before, handler, after = ");") => ({
  code: `${HANDLE} ${before}${handler}${after}`,
  suggestions: [`${HANDLE} ${before}handle(${handler.replace(/[«»]/g, "")})${after}`],
});

testRule("no-result-as-success", {
  projectOf: (files) =>
    createProject(
      { ...files, "libraries.ts": LIBRARIES },
      { types: ["node"], experimentalDecorators: true },
      import.meta.dirname,
    ),
  valid: [
    "await drizzle.transaction(async (tx) => findLater(id).tapErr(() => tx.rollback()));",
    "await pglite.transaction(async (tx) => { const found = find(id); if (!found.ok) await tx.rollback(); return found; });",
    "await kysely.connection().execute(() => findPromise(id));",
    `${TYPEORM} class A { @Transactional({ propagation: Propagation.NOT_SUPPORTED }) async place() { return find(id); } }`,
    `${CLS} class A { @Tx(Propagation.Mandatory) async place() { return find(id); } }`,

    `${BULL} new Worker('mail', async (job) => (await findLater(job.name)).ok);`,
    "import { Worker } from 'node:worker_threads'; new Worker('a.js', { workerData: find(id) });",
    `${QUERY} query.useQuery({ queryKey: [id], queryFn: () => email(user), select: find });`,
    `${PLAIN} t.procedure.query(() => findLater(id).then(toPlain));`,

    `${PLAIN} res.json(toPlain(find(id))); res.json(find(id).unwrapOr(user)); res.send(user); res.end();`,
    `${PLAIN} hono.get('/', () => toResponse(find(id))); new Response(id); await new Response().json();`,
    `${HANDLE} app.get('/:id', handle((req) => find(req.params.id))); app.get('trust proxy');`,
    "app.get('/', (req, res, next) => findLater(id).match({ ok: (found) => res.json(found), err: next }));",
    "app.get('/', (req, res, next) => findLater(id).tap((found) => res.json(found)).tapErr(next));",
    "declare function pages(source: object): () => void; app.use(pages({ get: () => find(id) }));",
    "app.use((req, res, next) => { const found = find(id); next(found.ok ? undefined : found.error); next(); });",
    "declare const next: (value: unknown) => void; next(find(id));",
    // With Turnout's plugin, Fastify takes results.
    "fastify.get('/', () => find(id)); fastify.post('/', (request, reply) => reply.send(find(id)));",
  ],
  invalid: [
    rollsBack("drizzle.transaction(() => «findPromise(id)»)"),
    rollsBack("drizzle.transaction(async () => «findLater(id)», { accessMode: 'read only' })"),
    rollsBack("sqlite.transaction(() => «find(id)»)"),
    rollsBack("kysely.transaction().execute(() => «findPromise(id)»)"),
    rollsBack(
      "kysely.transaction().setIsolationLevel('serializable').execute(async () => «find(id)»)",
    ),
    rollsBack("pglite.transaction(async () => «find(id)»)"),
    rollsBack("typeorm.transaction('SERIALIZABLE', async () => «find(id)»)"),
    `${TYPEORM} class A { @Transactional() async place() { return «find(id)»; } }`,
    `${CLS} class A { @Tx(Propagation.RequiresNew) async place() { return «findLater(id)»; } }`,

    throws(`${BULL} new Worker('mail', async (job) => «findLater(job.name)»);`),
    throws(`${BULL} const send: Processor = async (job) => «find(job.name)»;`),
    throws(
      "import { Worker as Consumer } from 'bullmq'; new Consumer('mail', async () => «find(id)»);",
    ),
    suggests(
      `${BULL} const send = async (job: Job) => find(job.name); new Worker('mail', «send»);`,
      "(job) => send(job).then((result) => result.unwrapOrThrow())",
    ),

    throws(`${QUERY} query.useQuery({ queryKey: [id], queryFn: () => «findLater(id)» });`),
    throws(`${QUERY} query.useSuspenseQuery({ queryKey: [id], queryFn: () => «findLater(id)» });`),
    throws(`${QUERY} query.queryOptions({ queryKey: [id], queryFn: async () => «find(id)» });`),
    throws(
      `${QUERY} query.useQueries({ queries: [{ queryKey: [id], queryFn: () => «find(id)» }] });`,
    ),
    throws(
      `${QUERY} query.useQueries({ queries: ids.map((id) => ({ queryKey: [id], queryFn: () => «find(id)» })) });`,
    ),
    throws(
      `${QUERY} query.useInfiniteQuery({ queryKey: [id], queryFn: () => «find(id)», initialPageParam: 0, getNextPageParam: () => 1 });`,
    ),
    throws(`${QUERY} query.useMutation({ mutationFn: async (user: User) => «save(user)» });`),
    throws(
      `${QUERY} const options = { queryKey: [id], queryFn: () => «find(id)» }; query.useQuery({ ...options });`,
    ),
    throws(
      "import { QueryClient } from '@tanstack/query-core'; new QueryClient().fetchQuery({ queryKey: [id], queryFn: () => «find(id)» });",
    ),

    plain("t.procedure.query(() => «find(id)»);"),
    plain("t.procedure.input(String).mutation(({ input }) => «find(input)»);"),
    wrapped(`${PLAIN} t.procedure.query(() => «findLater(id)»);`, "$1.then(toPlain)"),

    plain("res.json(«find(id)»);"),
    plain("res.status(200).send(«await findLater(id)»);"),
    plain("res.jsonp(«find(id)»);"),
    plain("res.end(JSON.stringify(«find(id)»));"),
    wrapped(`${PLAIN} res.json(«findLater(id)»);`, "toPlain(await $1)"),
    "res.json(«{ users: ids.map(find) }»);",
    plain("Response.json(«find(id)», { status: 200 });"),
    plain("new Response(JSON.stringify(«find(id)»));"),
    plain("hono.get('/', (c) => c.json(«find(id)»));"),

    handled("app.get('/:id', ", "(req) => «find(req.params.id)»"),
    handled("app.route('/').post(", "async () => «saveLater(user)»"),
    handled("app.use([", "() => «findLater(id)»", "]);"),
    handled("const show = () => find(id); app.get('/', ", "«show»"),
    handled("import { Router } from 'express'; Router().delete('/', ", "() => «find(id)»"),
    {
      code: "import 'express'; app.get('/', () => «find(id)»);",
      suggestions: [
        `import { handle } from "@turnout/express";\nimport 'express'; app.get('/', handle(() => find(id)));`,
      ],
      message: /this request would get no answer/,
    },
    { code: "app.use((req, res, next) => next(«find(id)»));", message: /Pass its `error`/ },
    "app.use(async (req, res, fail) => { const found = await findLater(id); if (!found.ok) fail(«found»); });",
    "import type { NextFunction } from 'express'; export const pass = (next: NextFunction) => next(«findLater(id)»);",
    "app.get('/', (req, res) => «find(res.locals.id)»);",
    "app.get('/', (req, res) => «findLater(id).tap((found) => res.json(found))»);",
    "import type { RequestHandler } from 'express'; const show: RequestHandler = () => «find(id)»;",
  ],
});
