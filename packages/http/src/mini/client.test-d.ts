import { defineError, type AsyncResult, type Policy } from "@turnout/core";
import { createClient as createFullClient } from "@turnout/http";
import { createClient, type HttpError } from "@turnout/http/mini";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

class Gone extends defineError("Gone", { kind: "not-found", message: "Gone" }) {}
class Busy extends defineError("Busy", { kind: "unavailable", message: "Busy" }) {}
declare const policy: Policy<Busy>;

const api = createClient({ baseUrl: "/api", policy });
const options = { schema: z.object({ n: z.number() }), errors: [Gone] };

test("a call has the type that the full client gives it", () => {
  type Expected = AsyncResult<{ n: number }, Gone | Busy | HttpError>;
  expectTypeOf(api.get("/", options)).toEqualTypeOf<Expected>();
  expectTypeOf(api.request("QUERY", "/", options)).toEqualTypeOf<Expected>();
  expectTypeOf(createFullClient({ policy }).get("/", options)).toEqualTypeOf<Expected>();
  expectTypeOf(api.get("/", { as: "text" }).unwrap()).resolves.toEqualTypeOf<string>();
  expectTypeOf(api.head("/").unwrap()).resolves.toEqualTypeOf<Response>();
});

test("what it lacks does not compile", () => {
  // @ts-expect-error -- the full client's
  createClient({ auth: { bearer: "a" } });
  // @ts-expect-error -- the full client's
  void api.get("/", { as: "events" });
  // @ts-expect-error -- the full client's
  void api.get("/", { optional: true });
  // @ts-expect-error -- the full client's
  void api.post("/", { body: new ReadableStream<Uint8Array>() });
});
