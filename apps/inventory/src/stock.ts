import { randomUUID } from "node:crypto";
import { AsyncResult, err, ok, type DependencyError } from "@turnout/core";
import { OutOfStock, UnknownProduct, type Line } from "./contract.js";
import type { Database } from "./database.js";

export interface Stock {
  list(): AsyncResult<{ sku: string; left: number }[], DependencyError>;
  /** Call it in a transaction that a failure rolls back. `key` is only noted, for tracing. */
  reserve(
    key: string,
    lines: Line[],
  ): AsyncResult<{ id: string }, OutOfStock | UnknownProduct | DependencyError>;
}

/** Products that the database already has keep their count. */
export async function openStock(db: Database, products: Record<string, number>): Promise<Stock> {
  for (const table of [
    "stock (sku text primary key, units int not null check (units >= 0))",
    "reservations (id uuid primary key, key text not null, lines jsonb not null)",
  ]) {
    await db.query(`create table if not exists ${table}`).unwrapOrThrow();
  }
  for (const product of Object.entries(products)) {
    await db
      .query("insert into stock values ($1, $2) on conflict do nothing", product)
      .unwrapOrThrow();
  }
  return {
    list: () => db.query(`select sku, units as "left" from stock order by sku`),
    reserve: (key, lines) => reserve(db, key, lines),
  };
}

const reserve = AsyncResult.fn(async function* (db: Database, key: string, lines: Line[]) {
  yield* AsyncResult.traverse(lines, (line) => take(db, line));
  const id = randomUUID();
  yield* db.query("insert into reservations values ($1, $2, $3)", [id, key, JSON.stringify(lines)]);
  return ok({ id });
});

const take = AsyncResult.fn(async function* (db: Database, { sku, quantity }: Line) {
  const [product] = yield* db.query<{ units: number }>(
    "select units from stock where sku = $1 for update",
    [sku],
  );
  if (!product) return err(new UnknownProduct({ sku }));
  if (product.units < quantity) return err(new OutOfStock({ sku, left: product.units }));
  yield* db.query("update stock set units = units - $2 where sku = $1", [sku, quantity]);
  return ok();
});
