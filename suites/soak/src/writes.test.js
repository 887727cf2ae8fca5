import { reasonToSkipPostgres } from "@turnout/checks/postgres";
import { expect, test } from "vitest";
import { auditWrites } from "./audit.js";
import { soakWrites } from "./writes.js";

test.skipIf(reasonToSkipPostgres())(
  "each write to two processes happens once, through lost replies and kills",
  async () => {
    const report = await soakWrites({ writes: 600, kills: 2 });
    expect(report).toMatchObject({ violations: [], acknowledged: 600, stored: 600, kills: 2 });
    expect(report.replays).toBeGreaterThan(0);
    expect(report.inProgress).toBeGreaterThan(0);
  },
  300_000,
);

test("the checks notice a lost write, a double one and stray stock", () => {
  const lines = [{ sku: "a", quantity: 1 }];
  expect(
    auditWrites({
      acknowledged: new Map(Object.entries({ lost: "1", double: "2" })),
      products: { a: 10 },
      reservations: ["2", "3"].map((id) => ({ id, key: "double", lines })),
      stock: [{ sku: "a", units: 7 }],
    }),
  ).toEqual([
    "lost was answered 1, which is not stored",
    "double was reserved twice",
    "a adds up to 9, not 10",
  ]);
});
