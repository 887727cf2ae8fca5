import { expect, test } from "vitest";
import { compile, COMPILE_TIMEOUT_MS } from "../test/compile.js";

const UNDECLARED =
  "Add the class of Stock.Short to the errors of getOrder, or map it to a declared error";
const NO_ID = "Return ok(caller), with an id and all else that the group's authenticate gives";

const MISTAKES = [
  [
    "handlers: { getOrder: ({ params }) => params }",
    "Return ok(value) or err(error) from getOrder",
  ],
  ["handlers: { getOrder: async () => ok({}) }", "Correct the field id in the output of getOrder"],
  ["handlers: { getOrder: () => ok(some({ id: 1 })) }", "Correct the field id in the output"],
  ["handlers: { getOrder: () => err(new Short()) }", UNDECLARED],
  ["handlers: { getOrder: ({ params }) => find(params.id) }", UNDECLARED],
  ["handlers: { getOrder: async ({ params }) => { return await find(params.id); } }", UNDECLARED],
  [
    'handlers: { getOrder: () => err("gone") }',
    "getOrder may fail only with errors that the contract declares",
  ],
  ['handlers, overrides: { getOrder: { authenticate: () => ok({ name: "a" }) } }', NO_ID],
  ["handlers, overrides: { getOrder: { authenticate: async ({ ip }) => ok({ ip }) } }", NO_ID],
];

test(
  "a common mistake is one short error that says what to do",
  { timeout: COMPILE_TIMEOUT_MS },
  () => {
    const calls = MISTAKES.map(
      ([options]) =>
        `implement(orders, { authenticate: ({ url }) => ok({ id: url }), ${options} });`,
    );
    const { errors } = compile(`
    import { defineError, err, ok, some, type AsyncResult } from "@turnout/core";
    import { defineContract } from "@turnout/endpoints";
    import { implement, type Handlers } from "@turnout/endpoints/server";
    import { z } from "zod";

    class Short extends defineError("Stock.Short", { kind: "conflict", message: "Short" }) {}
    const Order = z.object({ id: z.string() });
    const orders = defineContract({ endpoints: { getOrder: { params: Order, output: Order } } });
    declare function find(id: string): AsyncResult<{ id: string }, Short>;
    declare const handlers: Handlers<typeof orders>;
    ${calls.join("\n")}
  `);
    expect(errors.map((error) => error.split("\n").at(-1))).toEqual(
      MISTAKES.map(([, advice]) => expect.stringContaining(advice)),
    );
    for (const error of errors) {
      expect(error.split("\n").length).toBeLessThanOrEqual(3);
      expect(error.length).toBeLessThan(900);
    }
  },
);
