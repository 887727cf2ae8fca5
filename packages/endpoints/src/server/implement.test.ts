import { ConflictError, err, none, ok, some, TimeoutError } from "@turnout/core";
import { accepted, rawReply, reply, unchanged } from "@turnout/core/http";
import { defineContract } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { call, routeOf } from "../../test/call.js";

describe("at start-up", () => {
  const contract = defineContract({ endpoints: { getThing: { policies: ["owner"] } } });
  const whole = {
    authenticate: () => ok({ id: "a" }),
    policies: { owner: () => true },
    handlers: { getThing: () => ok() },
  };

  test.each([
    [{ handlers: {} }, "Endpoint getThing: it has no handler"],
    [{ authenticate: undefined }, "it needs authentication"],
    [{ authenticate: "jwt" }, "authenticate must be a function"],
    [{ policies: {} }, 'policies has no function "owner"'],
    [{ filter: [] }, 'There is no option "filter"'],
    [{ filters: [undefined] }, "filters must be a list of functions"],
    [{ rateLimit: { run() {} } }, "rateLimit must be false, or { policy }"],
    [{ outputCache: true }, "outputCache has nothing to keep"],
    [{ overrides: { getThings: {} } }, 'no option "getThings": use getThing'],
    [{ overrides: { getThing: { roles: [] } } }, 'There is no option "roles"'],
  ])("%o is refused", (change, message) => {
    expect(() => implement(contract, { ...whole, ...change })).toThrow(message);
  });

  test("a definition is not taken for a contract, nor Object's members for a policy", () => {
    expect(() => implement(contract.definition, whole)).toThrow("made by defineContract");
    expect(() => routeOf({ policies: ["toString"] }, undefined, whole)).toThrow("has no function");
  });

  test("handlers may be the methods of an instance", async () => {
    class Things {
      #name = "thing";
      getThing() {
        return ok(this.#name);
      }
    }
    const named = defineContract({
      anonymous: true,
      endpoints: { getThing: { output: z.string() } },
    });
    const [route] = implement(named, { handlers: new Things() });
    expect((await call(route)).value.value).toBe("thing");
  });
});

describe("output", () => {
  const output = z.object({ name: z.string().transform((name) => `${name}!`) });
  const user = { name: "Ada", passwordHash: "x" };
  const sent = { name: "Ada!" };
  const answer = (value, filters) => call(routeOf({ output }, () => ok(value), { filters }));

  test.each([
    ["a Some", some(user), reply(sent, { status: 200 })],
    [
      "a reply in a Some",
      some(reply(user, { headers: { a: "b" } })),
      reply(sent, { status: 200, headers: { a: "b" } }),
    ],
    ["a Some in a reply", accepted(some(user), "/jobs/1"), accepted(sent, "/jobs/1")],
    ["a reply with no value", unchanged(), unchanged()],
  ])("options and replies nest: %s", async (_, value, expected) => {
    expect(await answer(value)).toEqual(ok(expected));
  });

  test("none inside a reply is not found", async () => {
    expect((await answer(reply(none))).error.code).toBe("NotFound");
  });

  test("a raw reply, or a bare value, is a bug that is named", async () => {
    await expect(answer(rawReply("x"))).rejects.toThrow("getThing returned a rawReply");
    await expect(call(routeOf({}, () => user))).rejects.toThrow(
      "What the handler of getThing returns must be a Result",
    );
    await expect(answer(user, [() => {}])).rejects.toThrow(
      "What a filter returns must be a Result",
    );
  });

  test("a filter that adds a header keeps the rest, and the schema runs once", async () => {
    const filter = (_context, next) =>
      next().map(({ value }) => reply(value, { headers: { a: "b" } }));
    expect(await answer(accepted(user, "/jobs/1"), [filter])).toEqual(
      ok(reply(sent, { status: 202, headers: { location: "/jobs/1", a: "b" } })),
    );
  });

  test("a filter's own value goes through the schema too", async () => {
    const filters = [(_context, next) => next().orElse(() => ok(user))];
    const route = routeOf({ output }, () => err(new TimeoutError()), { filters });
    expect((await call(route)).value.value).toEqual(sent);
  });
});

test("a filter sees checked input, and can keep the handler from running", async () => {
  const handler = vi.fn(() => ok());
  const filter = vi.fn(() => err(new ConflictError()));
  const route = routeOf({ query: z.object({ page: z.number() }) }, handler, { filters: [filter] });

  expect((await call(route, { url: "/?page=x" })).error.code).toBe("Validation");
  expect((await call(route, { url: "/?page=2" })).error.code).toBe("Conflict");
  expect(filter.mock.calls).toMatchObject([
    [{ endpoint: { name: "getThing" }, input: { query: { page: 2 } } }, {}],
  ]);
  expect(handler).not.toHaveBeenCalled();
});
