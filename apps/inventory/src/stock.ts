import type { PGlite, Transaction } from "@electric-sql/pglite";
import { AsyncResult, err, ok, type DependencyError } from "@turnout/core";
import { KeyReused, OutOfStock, UnknownProduct, type Line } from "./contract.js";
import { query, transaction } from "./database.js";

export interface Stock {
  list(): AsyncResult<{ sku: string; left: number }[], DependencyError>;
  reserve(
    key: string,
    lines: Line[],
  ): AsyncResult<{ id: string }, OutOfStock | UnknownProduct | KeyReused | DependencyError>;
}

/** Products that the database already has keep their count. */
export async function openStock(db: PGlite, products: Record<string, number>): Promise<Stock> {
  await db.exec(`
    create table if not exists stock (sku text primary key, units int not null check (units >= 0));
    create table if not exists reservations (
      key text primary key, id uuid not null default gen_random_uuid(), lines jsonb not null
    )`);
  for (const product of Object.entries(products)) {
    await db.query("insert into stock values ($1, $2) on conflict do nothing", product);
  }
  return {
    list: () => query(db, `select sku, units as "left" from stock order by sku`),
    reserve: (key, lines) => transaction(db, (tx) => reserve(tx, key, lines)),
  };
}

const reserve = AsyncResult.fn(async function* (tx: Transaction, key: string, lines: Line[]) {
  const params = [key, JSON.stringify(lines)];
  const [made] = yield* query<{ id: string }>(
    tx,
    "insert into reservations (key, lines) values ($1, $2) on conflict do nothing returning id",
    params,
  );
  if (made) {
    yield* AsyncResult.traverse(lines, (line) => take(tx, line));
    return ok(made);
  }
  // The key is known, so this is a retry: it gets the first answer again.
  const [earlier] = yield* query<{ id: string }>(
    tx,
    "select id from reservations where key = $1 and lines = $2",
    params,
  );
  return earlier ? ok(earlier) : err(new KeyReused());
});

const take = AsyncResult.fn(async function* (tx: Transaction, { sku, quantity }: Line) {
  const [product] = yield* query<{ units: number }>(
    tx,
    "select units from stock where sku = $1 for update",
    [sku],
  );
  if (!product) return err(new UnknownProduct({ sku }));
  if (product.units < quantity) return err(new OutOfStock({ sku, left: product.units }));
  yield* query(tx, "update stock set units = units - $2 where sku = $1", [sku, quantity]);
  return ok();
});
