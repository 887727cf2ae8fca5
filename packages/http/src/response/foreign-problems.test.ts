import { defineError } from "@turnout/core";
import { expect, test } from "vitest";
import { z } from "zod";
import { answer } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const type = "https://bank.example/problems/out-of-credit";
const declare = (definition, code = "Bank.OutOfCredit") =>
  defineError(code, { kind: "forbidden", message: "No credit", type, ...definition });
const schema = z.strictObject({ balance: z.number() });

/** As ASP.NET Core's `Results.Problem` writes it, with its extensions at the top level. */
const PROBLEM = {
  type,
  title: "No credit",
  status: 403,
  detail: "You have 30",
  traceId: "00-a",
  balance: 30,
};

onBothTransports(({ start }) => {
  const failureOf = async (body, ...errors) =>
    (await start(answer(403, body))).api.get("/", { errors }).unwrapErr();

  test.each([
    ["its type", PROBLEM, { schema }, { balance: 30 }],
    [
      "its code",
      { ...PROBLEM, type: "about:blank", code: "Bank.OutOfCredit" },
      { schema },
      { balance: 30 },
    ],
    [
      "its type, beside the server's own code",
      { ...PROBLEM, code: "E17" },
      { schema },
      { balance: 30 },
    ],
    [
      "a schema that wants a standard member",
      PROBLEM,
      { schema: z.object({ traceId: z.string() }) },
      { traceId: "00-a" },
    ],
    [
      "its type, with data in data",
      { type, detail: "You have 30", data: { balance: 1 } },
      { schema },
      { balance: 1 },
    ],
    ["its type, for a class with no data", PROBLEM, {}, undefined],
  ])("a problem is revived by %s", async (_name, body, definition, data) => {
    const Declared = declare(definition);
    const error = await failureOf(body, Declared);
    expect(error).toBeInstanceOf(Declared);
    expect([error.message, error.data]).toEqual(["You have 30", data]);
  });

  test.each([
    ["data that does not fit", { ...PROBLEM, balance: "30" }, { schema }, /does not fit/],
    [
      "data that no schema checks",
      PROBLEM,
      { message: (data) => `${data.balance}` },
      /needs a schema/,
    ],
    [
      "data that a Turnout server withheld",
      { type, detail: "The request could not be completed." },
      { schema: schema.partial() },
      /was not sent/,
    ],
  ])("a problem with %s stays an HttpStatusError", async (_name, body, definition, why) => {
    const error = await failureOf(body, declare(definition));
    expect([error.code, error.cause.message]).toEqual(["Http.Status", expect.stringMatching(why)]);
  });

  test.each([
    "about:blank",
    "https://tools.ietf.org/html/rfc9110#section-15.5.4",
    "https://www.rfc-editor.org/rfc/rfc7231#section-6.5.3",
    "https://httpstatuses.io/403",
  ])("the type %s names only a status, and never matches", async (generic) => {
    const error = await failureOf(
      { ...PROBLEM, type: generic },
      declare({ schema, type: generic }),
    );
    expect(error.code).toBe("Http.Status");
  });

  test("of classes that share a type, the code decides, and else the first that fits", async () => {
    const classes = [
      declare({ schema: z.object({ limit: z.number() }) }, "A"),
      declare({ schema }, "B"),
    ];
    expect((await failureOf(PROBLEM, ...classes)).code).toBe("B");
    expect((await failureOf({ ...PROBLEM, code: "A" }, ...classes)).code).toBe("Http.Status");
  });
});
