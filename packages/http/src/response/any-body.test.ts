import { inspect } from "node:util";
import { CombinedError, isDomainError, ValidationError } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { NoSuchSku, OutOfStock } from "../../test/errors.js";
import { answer } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const errors = [OutOfStock, NoSuchSku, ValidationError, CombinedError];
const MEMBERS =
  "type title status detail code data errors error details message msg loc path pointer field source violations __proto__ toString";

const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(...errors.map(({ code }) => code), "#/%", "\ud800", null, 404),
    fc.jsonValue({ maxDepth: 1 }),
    fc.array(tie("json"), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom(...MEMBERS.split(" ")), tie("json"), { maxKeys: 6 }),
  ),
}));

const responses = fc.record({
  status: fc.constantFrom(200, 204, 300, 400, 404, 409, 422, 500, 503, 600),
  body: fc.oneof(
    { weight: 4, arbitrary: json.map((value) => JSON.stringify(value)) },
    fc.uint8Array(),
    fc.string(),
  ),
  headers: fc.constantFrom(
    {},
    { "content-type": "application/problem+json" },
    { "content-type": "text/html; charset=utf-16" },
    { "content-type": ";charset=" },
    { "content-encoding": "gzip" },
    { "content-encoding": "br, deflate" },
  ),
});

const calls = fc.record({
  as: fc.constantFrom("json", "text", "bytes"),
  optional: fc.boolean(),
  schema: fc.constantFrom(undefined, z.object({ code: z.string() })),
});

function expectUsable(error) {
  expect(isDomainError(error)).toBe(true);
  expect(error.code).not.toBe("Timeout");
  expect(() => [inspect(error), JSON.stringify(error), toProblem(error)]).not.toThrow();
}

onBothTransports(({ start }) => {
  test("no response body makes the client throw", async () => {
    let respond;
    const { api } = await start((response) => respond(response), { errors });
    const property = fc.asyncProperty(responses, calls, async ({ status, body, headers }, call) => {
      respond = answer(status, body, headers);
      (await api.get("/?token=abcdefgh", call)).tapErr(expectUsable);
    });
    await fc.assert(property, { seed: 9457, numRuns: 300 });
  });

  test.each([
    ["nested lists", "[".repeat(100_000) + "]".repeat(100_000)],
    ["nested errors", '{"code":"Combined","data":{"errors":['.repeat(5000) + "]}}".repeat(5000)],
    ["a long list", JSON.stringify({ errors: Array(60_000).fill("a") })],
  ])("nor does a failure of %s", async (_name, body) => {
    const { api } = await start(answer(400, body), { errors });
    expectUsable(await api.get("/").unwrapErr());
  });
});
