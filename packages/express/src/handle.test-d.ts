import { err, NotFoundError, ok } from "@turnout/core";
import type { Route } from "@turnout/core/http";
import { handle, mount, problemDetails, type ResultHandler } from "@turnout/express";
import express, { type Request } from "express";
import { expectTypeOf } from "vitest";

const app = express();
declare const routes: readonly Route[];

// What a handler gets. Inference from `app.get`'s path is tested in suites/server.
app.route("/orders/:id").get(
  handle((req, { signal }) => {
    expectTypeOf(req.params.id).toEqualTypeOf<string>();
    expectTypeOf(req.body).toBeUnknown();
    expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
    return req.params.id ? ok(1) : err(new NotFoundError());
  }),
);
app.put(
  "/orders/:id",
  handle<{ id: string }>((req) => ok(req.params.id.length).toAsync(), { successStatus: 202 }),
);
app.get(
  "/orders/:id",
  handle(async (req) => ok(req.params.id)),
);

// A handler declared apart from its route.
const getOrder: ResultHandler<{ id: string }> = (req) => ok(req.params.id);
app.get("/orders/:id", handle(getOrder));
app.get(
  "/plain",
  handle((req: Request) => ok(req.path)),
);

// @ts-expect-error: a handler returns a result
handle(() => ({ id: 1 }));
// @ts-expect-error: in every branch
handle(async (req) => (req.query.all ? ok(1) : undefined));
// @ts-expect-error: not a kind
problemDetails({ statusByKind: { invalid: 400 } });
// @ts-expect-error: only onError may be async
problemDetails({ editProblem: async (problem) => problem });

mount(app, routes);
mount(express.Router(), routes, { maxBodyBytes: 1024, typeBase: undefined });
app.use(problemDetails({ onError: (_error, { request }) => request.originalUrl }));
app.use("/api", problemDetails());
