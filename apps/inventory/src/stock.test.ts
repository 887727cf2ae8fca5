import { PGlite } from "@electric-sql/pglite";
import { turnoutChai } from "@turnout/chai";
import { IdempotencyKeyReusedError, ok, UnavailableError, UnexpectedError } from "@turnout/core";
import { runOnce } from "@turnout/resilience";
import * as chai from "chai";
import { afterAll, beforeEach, test } from "vitest";
import { OutOfStock, UnknownProduct } from "./contract.js";
import { Database } from "./database.js";
import { openKeyStore } from "./key-store.js";
import { openStock } from "./stock.js";

const { expect } = chai.use(turnoutChai);
const pglite = await PGlite.create();
const db = new Database(pglite);
let stock, store;

beforeEach(async () => {
  await pglite.exec("drop table if exists stock, reservations, idempotency_keys");
  stock = await openStock(db, { A: 5, B: 1 });
  store = await openKeyStore(db);
});
afterAll(() => pglite.close());

const line = (sku, quantity) => ({ sku, quantity });
const left = async () => (await stock.list().unwrap()).map((product) => product.left);

/** Each call has a policy of its own, as another process would. */
const reserve = (lines, options, afterwards = ok) =>
  runOnce({ store, errors: [OutOfStock], ...options }).run(
    () => stock.reserve("k", lines).andThen(afterwards),
    { key: "k", fingerprint: lines },
  );

test("a reservation takes every line or none, and releaseWhen leaves the key free", async () => {
  const freeing = { releaseWhen: () => true };
  expect(await reserve([line("A", 2), line("B", 2)], freeing))
    .to.failWith(OutOfStock)
    .withData({ sku: "B", left: 1 });
  expect(await reserve([line("A", 2), line("C", 1)], freeing)).to.failWith(UnknownProduct);
  expect(await left()).to.eql([5, 1]);

  expect(await reserve([line("A", 2), line("B", 1)], freeing)).to.succeed();
  expect(await left()).to.eql([3, 0]);
});

test("a key reserves once, and only for its own lines, until it expires", async () => {
  const [first, second] = await Promise.all([1, 2].map(() => reserve([line("A", 2)])));
  expect(second).to.succeed().withValue(first.unwrap());
  expect(await reserve([line("A", 1)])).to.failWith(IdempotencyKeyReusedError);
  expect(await left()).to.eql([3, 1]);

  await pglite.exec("update idempotency_keys set expires_at = expires_at - interval '24 hours'");
  expect(await reserve([line("A", 1)])).to.succeed();
});

test("by default a failure is rolled back, and then replayed", async () => {
  const lines = [line("A", 2), line("B", 2)];
  expect(await reserve(lines)).to.failWith(OutOfStock);
  await pglite.exec("update stock set units = 9 where sku = 'B'");
  expect(await reserve(lines))
    .to.failWith(OutOfStock)
    .withData({ sku: "B", left: 1 });
  expect(await left()).to.eql([5, 9]);
});

test("so is a throw", async () => {
  const bug = new Error("A bug");
  const run = reserve([line("A", 2)], {}, () => Promise.reject(bug));
  expect(await Promise.allSettled([run])).to.eql([{ status: "rejected", reason: bug }]);
  expect(await reserve([line("A", 2)])).to.failWith(UnexpectedError);
  expect(await left()).to.eql([5, 1]);
});

test("a failure gives way to a run that took the key while it was rolled back", async () => {
  let overtake;
  const releaseWhen = async () => {
    await pglite.exec("update stock set units = 2 where sku = 'B'");
    overtake = await reserve([line("B", 2)]);
    return false;
  };
  expect(await reserve([line("B", 2)], { releaseWhen }))
    .to.succeed()
    .withValue(overtake.unwrap());
});

test("a success that cannot commit is not acknowledged, and its retry runs", async () => {
  // After a failed statement, Postgres answers COMMIT with a rollback and no error.
  const swallowing = (value) => db.query("select 1 / 0").orElse(() => ok(value));
  expect(await reserve([line("A", 2)], {}, swallowing)).to.failWith(UnavailableError);
  expect(await reserve([line("A", 2)])).to.succeed();
  expect(await left()).to.eql([3, 1]);
});

test("a commit whose answer is lost is a 503, and its retry is a replay", async () => {
  const transaction = (work) => store.transaction(work).then(() => Promise.reject(new Error()));
  const lossy = { store: { ...store, transaction } };
  expect(await reserve([line("A", 2)], lossy)).to.failWith(UnavailableError);
  expect(await reserve([line("A", 2)])).to.succeed();
  expect(await left()).to.eql([3, 1]);
});

test("a broken database is a dependency failure", async () => {
  await pglite.exec("drop table stock");
  expect(await reserve([line("A", 1)]))
    .to.fail()
    .withKind("dependency");
});
