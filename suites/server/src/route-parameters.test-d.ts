// Checked against the types of Express 5 and of Express 4. This inference needs TypeScript 5.9.
import { ok } from "@turnout/core";
import { handle } from "@turnout/express";
import express from "express";
import { expectTypeOf } from "vitest";

express().get(
  "/orders/:id/lines/:line",
  handle((req, { signal }) => {
    expectTypeOf(req.params.id).toEqualTypeOf<string>();
    expectTypeOf(req.params.line).toEqualTypeOf<string>();
    expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
    // @ts-expect-error: not a parameter of this path
    req.params.other;
    return ok();
  }),
);

// Also on a router, after other middleware, and with options.
express.Router().put(
  "/orders/:id",
  express.json(),
  handle(async ({ params }) => ok(expectTypeOf(params.id).toEqualTypeOf<string>()), {
    successStatus: 202,
  }),
);

express().get(
  "/orders/:id",
  // @ts-expect-error: a handler still has to return a result
  handle((req) => req.params.id),
);
