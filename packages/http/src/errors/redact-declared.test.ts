import { inspect } from "node:util";
import { CombinedError, defineError, describeError, ValidationError } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import { expect, test } from "vitest";
import { z } from "zod";
import { answer } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

class KeyTaken extends defineError("Store.KeyTaken", {
  kind: "conflict",
  message: ({ key }) => `${key} is taken`,
  schema: z.object({ key: z.string().regex(/^[\w-]+$/), next: z.string() }),
}) {}

class Raw extends defineError("Store.Raw", { kind: "conflict", message: "Raw" }) {}

const data = { key: "hunter2-a", next: "/list?page=2" };
const errors = [KeyTaken, Raw, ValidationError, CombinedError];

function expectNoSecret(error) {
  const written = [
    JSON.stringify([error, toProblem(error)]),
    describeError(error),
    inspect(error, { depth: null }),
  ];
  expect(written.join()).not.toMatch(/hunter2|page=2/);
}

onBothTransports(({ start }) => {
  async function failureFor(body) {
    const { api } = await start(answer(409, body), { errors });
    return api.get("/list", { query: { key: data.key, page: 2, t: "hunter2-b" } }).unwrapErr();
  }

  test("a declared error has its data whole, and is logged and served without the query", async () => {
    const error = await failureFor(toProblem(new KeyTaken(data)));
    expect(error).toBeInstanceOf(KeyTaken);
    expect([error.data, error.message]).toEqual([data, "[redacted] is taken"]);
    expectNoSecret(error);
    expect(toProblem(error).data).toEqual({ key: "[redacted]", next: "/list?page=[redacted]" });
  });

  test("so do the members of a CombinedError, beside one that is not declared", async () => {
    const members = [toProblem(new KeyTaken(data)), { code: "Other", status: 409, t: "hunter2-b" }];
    const error = await failureFor({ code: CombinedError.code, data: { errors: members } });
    expect(error.data.errors[0].data).toEqual(data);
    expectNoSecret(error);
  });

  test.each([
    ["a list", [data.key], ["[redacted]"]],
    ["text", data.key, "[redacted]"],
  ])("data that is %s has only its redacted form", async (_name, sent, kept) => {
    const error = await failureFor({ code: Raw.code, data: sent });
    expect(error.data).toEqual(kept);
    expectNoSecret(error);
  });

  test("the issues of a ValidationError are redacted", async () => {
    const error = await failureFor(
      toProblem(new ValidationError({ issues: [{ path: ["key"], message: data.key }] })),
    );
    expect(error).toBeInstanceOf(ValidationError);
    expectNoSecret(error);
  });

  test("data is cut off at 64 levels", async () => {
    const deep = JSON.parse(`${"[".repeat(100)}1${"]".repeat(100)}`);
    const error = await failureFor({ code: Raw.code, data: deep });
    expect(JSON.stringify(error.data)).toBe(`${"[".repeat(63)}"[too deep]"${"]".repeat(63)}`);
  });
});
