import { expect, test } from "vitest";
import { audit } from "./audit.js";
import { Ledger } from "./ledger.js";
import { soak } from "./soak.js";

test("the shop holds through one short cycle of faults", async () => {
  const report = await soak({ cycles: 1, phaseMs: 1000, requestsPerSecond: 48 });
  expect(report.violations).toEqual([]);
  // The faults have to have been felt, or there was nothing to hold through.
  expect(Object.keys(report.answers)).toEqual(
    expect.arrayContaining(["201", "422 Validation", expect.stringMatching(/^503/)]),
  );
  expect(report.hangUps).toBeGreaterThan(0);
}, 300_000);

test("the checks notice a lost order, a double one, stray stock and a leak of internals", () => {
  const ledger = new Ledger();
  const { id, lines } = ledger.nextOrder(1);
  const created = JSON.stringify({ id, reservationId: crypto.randomUUID() });
  ledger.record(id, 201, "application/json", created);
  ledger.record(id, 201, "application/json", created);
  const leak = {
    type: "about:blank",
    title: "",
    status: 503,
    detail: "ECONNREFUSED",
    code: "X",
    instance: "/",
  };
  ledger.record("other", 503, "application/problem+json", JSON.stringify(leak));

  expect(ledger.violations).toEqual([expect.stringContaining("ECONNREFUSED")]);
  expect(
    audit({
      ledger,
      products: { plenty: 10 },
      orders: [{ id: "x", reservationId: "r" }],
      reservations: [{ key: id, lines }],
      stock: [{ sku: "plenty", units: 6 }],
    }),
  ).toEqual([
    "o-0 was created 2 times",
    "o-0 was answered 201, and is lost",
    "o-0 holds stock without an order",
    "x is stored without its reservation",
    "plenty adds up to 8, not 10",
  ]);
});
