import { PGlite } from "@electric-sql/pglite";
import { turnoutChai } from "@turnout/chai";
import * as chai from "chai";
import { afterAll, beforeEach, test } from "vitest";
import { KeyReused, OutOfStock, UnknownProduct } from "./contract.js";
import { openStock } from "./stock.js";

const { expect } = chai.use(turnoutChai);
const db = await PGlite.create();
let stock;

beforeEach(async () => {
  await db.exec("drop table if exists stock, reservations");
  stock = await openStock(db, { A: 5, B: 1 });
});
afterAll(() => db.close());

const line = (sku, quantity) => ({ sku, quantity });
const left = async () => (await stock.list().unwrap()).map((product) => product.left);

test("a reservation takes every line or none, and a refused key stays free", async () => {
  expect(await stock.reserve("k", [line("A", 2), line("B", 2)]))
    .to.failWith(OutOfStock)
    .withData({ sku: "B", left: 1 });
  expect(await stock.reserve("k", [line("A", 2), line("C", 1)])).to.failWith(UnknownProduct);
  expect(await left()).to.eql([5, 1]);

  expect(await stock.reserve("k", [line("A", 2), line("B", 1)])).to.succeed();
  expect(await left()).to.eql([3, 0]);
});

test("a key reserves once, and only for its own lines", async () => {
  const [first, second] = await Promise.all([1, 2].map(() => stock.reserve("k", [line("A", 2)])));
  expect(second).to.succeed().withValue(first.unwrap());
  expect(await stock.reserve("k", [line("A", 1)])).to.failWith(KeyReused);
  expect(await left()).to.eql([3, 1]);
});

test("a broken database is a dependency failure", async () => {
  await db.exec("drop table stock");
  expect(await stock.reserve("k", [line("A", 1)]))
    .to.fail()
    .withKind("dependency");
});
