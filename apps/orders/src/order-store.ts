import type { PGlite } from "@electric-sql/pglite";
import { AsyncResult, DependencyError, findCause, Option } from "@turnout/core";
import { parse } from "@turnout/zod";
import { DuplicateOrder, Order, OrderNotFound } from "./order.js";

export interface OrderStore {
  save(order: Order): AsyncResult<Order, DuplicateOrder | DependencyError>;
  find(id: string): AsyncResult<Order, OrderNotFound | DependencyError>;
}

const UNIQUE_VIOLATION = "23505";

const failed = (cause: unknown) => new DependencyError("The order database failed", { cause });

export async function openOrderStore(db: PGlite): Promise<OrderStore> {
  await db.exec("create table if not exists orders (id text primary key, body jsonb not null)");
  return {
    // The database decides what is a duplicate: a check beforehand would lose a race.
    save: (order) =>
      AsyncResult.try(
        () => db.query("insert into orders values ($1, $2)", [order.id, order]),
        (cause) =>
          findCause(cause, UNIQUE_VIOLATION)
            ? new DuplicateOrder({ id: order.id }, { cause })
            : failed(cause),
      ).map(() => order),

    find: (id) =>
      AsyncResult.try(
        () => db.query<{ body: unknown }>("select body from orders where id = $1", [id]),
        failed,
      )
        .andThen(({ rows }) => Option.first(rows).toResult(() => new OrderNotFound({ id })))
        // Only this service writes the table. A bad row is a bug and no 422, so it throws.
        .map(({ body }) => parse(Order, body).unwrap(`The stored order ${id} is damaged`)),
  };
}
