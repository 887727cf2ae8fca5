import {
  CombinedError,
  defineError,
  isTransient,
  NotFoundError,
  UnavailableError,
  ValidationError,
} from "@turnout/core";
import { fromProblem, HttpStatusError, toProblem } from "@turnout/core/http";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";

class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: ({ left }) => `Only ${left} left`,
  schema: z.object({ left: z.number(), restockedAt: z.coerce.date().optional() }),
}) {}

class Crashed extends defineError("Stock.Crashed", {
  kind: "unexpected",
  message: ({ host }) => `${host} crashed`,
}) {}

const errors = [
  OutOfStock,
  Crashed,
  NotFoundError,
  UnavailableError,
  ValidationError,
  CombinedError,
];
const overTheWire = (error, options) =>
  fromProblem(JSON.parse(JSON.stringify(toProblem(error, options))), { errors });

describe("a declared error", () => {
  test.each([
    new OutOfStock({ left: 2, restockedAt: new Date(0) }),
    new NotFoundError("No such user"),
    new ValidationError([{ path: ["lines", 0], message: "Too small", code: "min", in: "body" }]),
    new CombinedError([new OutOfStock({ left: 0 }), new NotFoundError()]),
  ])("comes back as it was sent: $code", (sent) => {
    const received = overTheWire(sent);
    expect(received).toBeInstanceOf(sent.constructor);
    expect({ ...received }).toEqual({ ...sent });
  });

  test("has its default message when the real one was withheld", () => {
    const received = overTheWire(new UnavailableError("db-7 is down"));
    expect(received).toBeInstanceOf(UnavailableError);
    expect(received.message).toBe("Temporarily unavailable");
  });

  test("has the title as its message when there is no detail", () => {
    const body = { code: OutOfStock.code, title: "Sold out", data: { left: 0 } };
    expect(fromProblem(body, { errors, retryAfterMs: 5 })).toMatchObject({
      message: "Sold out",
      retryAfterMs: 5,
    });
  });

  test("is not revived when its data was withheld or fails its schema", () => {
    const hidden = overTheWire(new ValidationError("No"), { statusByKind: { validation: 500 } });
    expect(hidden).toBeInstanceOf(HttpStatusError);
    expect(overTheWire(new Crashed({ host: "db-7" }))).toBeInstanceOf(HttpStatusError);
    expect(overTheWire(new OutOfStock({ left: "two" }))).toBeInstanceOf(HttpStatusError);
  });

  test("has its data trusted when it has no schema", () => {
    expect(fromProblem({ code: Crashed.code, data: { other: 1 } }, { errors }).data).toEqual({
      other: 1,
    });
  });

  test("is not given the unchecked data of another class that shares its type", () => {
    const shared = { kind: "conflict", type: "https://shop.example/docs/errors" };
    const message = ({ left }) => `Only ${left} left`;
    class SoldOut extends defineError("SoldOut", { ...shared, message }) {}
    const body = { type: shared.type, code: "Recalled", data: { batch: "B-7" } };
    expect(fromProblem(body, { errors: [SoldOut] })).toBeInstanceOf(HttpStatusError);
  });

  test("keeps the path of any issue", () => {
    const name = fc.string({
      unit: fc.oneof(fc.constantFrom(..."~/%#01"), fc.string({ unit: "grapheme" })),
    });
    // A pointer does not tell the key "1" from the index 1.
    const path = fc.array(
      fc.oneof(
        fc.nat(),
        name.filter((key) => !/^\d+$/.test(key)),
      ),
    );
    const property = fc.property(path, (path) => {
      const issues = [{ path, message: "Wrong" }];
      expect(overTheWire(new ValidationError(issues)).issues).toEqual(issues);
    });
    fc.assert(property, { seed: 6901 });
  });
});

describe("any other failure", () => {
  test.each([
    [302, "dependency", 502, false],
    [401, "unauthorized", 502, false],
    [404, "not-found", 502, false],
    [408, "timeout", 504, true],
    [418, "bad-request", 502, false],
    [422, "validation", 502, false],
    [429, "rate-limited", 503, true],
    [499, "dependency", 502, false],
    [500, "unexpected", 502, false],
    [503, "unavailable", 503, true],
    [504, "timeout", 504, true],
    [599, "dependency", 502, false],
  ])("with status %i has the kind %s, and is served as %i", (status, kind, served, transient) => {
    const error = fromProblem({ detail: "secret", errors: { secret: ["secret"] } }, { status });
    expect([error.kind, isTransient(error)]).toEqual([kind, transient]);
    const problem = toProblem(error, { statusByKind: { [kind]: 400 } });
    expect(problem.status).toBe(served);
    expect(JSON.stringify(problem)).not.toContain("secret");
  });

  test("has a message of bounded length", () => {
    const error = fromProblem({ detail: "x".repeat(9000) }, { status: 400 });
    expect(error.message).toBe(`HTTP 400: ${"x".repeat(500)}`);
    expect(error.data.problem.detail).toHaveLength(9000);
  });
});

test("no body makes it throw", () => {
  const key = fc.constantFrom(
    ..."data errors error details detail message loc path pointer".split(" "),
  );
  const property = fc.property(
    fc.object({ key }),
    fc.constantFrom(...errors),
    (members, { code }) => {
      expect([code, HttpStatusError.code]).toContain(
        fromProblem({ ...members, code }, { errors }).code,
      );
    },
  );
  fc.assert(property, { seed: 9457, numRuns: 500 });
});
