import type { PGlite, Transaction } from "@electric-sql/pglite";
import { AsyncResult, DependencyError, rollbackOnErr } from "@turnout/core";

const failed = (cause: unknown) => new DependencyError("The stock database failed", { cause });

export function query<Row>(
  db: PGlite | Transaction,
  sql: string,
  params: unknown[] = [],
): AsyncResult<Row[], DependencyError> {
  return AsyncResult.try(() => db.query<Row>(sql, params), failed).map(({ rows }) => rows);
}

/** Commits when the work succeeds, and rolls back when it fails. */
export function transaction<T, E>(
  db: PGlite,
  work: (tx: Transaction) => AsyncResult<T, E>,
): AsyncResult<T, E | DependencyError> {
  const run = () => rollbackOnErr((guard) => db.transaction((tx) => guard(work(tx))));
  return AsyncResult.try(run, failed).flatten();
}
