import { AsyncLocalStorage } from "node:async_hooks";
import type { PGlite, Transaction } from "@electric-sql/pglite";
import { AsyncResult, DependencyError } from "@turnout/core";

const failed = (cause: unknown) => new DependencyError("The stock database failed", { cause });

/** Sends each query through the transaction that it is made in, if there is one. */
export class Database {
  readonly #db: PGlite;
  readonly #current = new AsyncLocalStorage<Transaction>();

  constructor(db: PGlite) {
    this.#db = db;
  }

  query<Row>(sql: string, params: unknown[] = []): AsyncResult<Row[], DependencyError> {
    const connection = this.#current.getStore() ?? this.#db;
    return AsyncResult.try(() => connection.query<Row>(sql, params), failed).map(
      ({ rows }) => rows,
    );
  }

  /** Commits when the work resolves, and rolls back when it rejects. */
  transaction<T>(work: () => Promise<T>): Promise<T> {
    return this.#db.transaction((tx) => this.#current.run(tx, work));
  }
}
