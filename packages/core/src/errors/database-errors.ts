import { isObject } from "../base/shapes.js";

// Every bundle has these, by way of `tryMap`, so they hold only what no socket's error code tells.

/** Postgres: a connection exception, a serialisation failure, a deadlock, no free connection, a shutdown. */
const SQLSTATES = /^(0800\d|40001|40P01|53300|57P0[1235])$/;

/** Codes and names: of postgres.js, mysql2, mariadb, SQLite, MongoDB, and Prisma and its adapters. */
const CODES =
  /^((PROTOCOL_|ER_(CMD_)?)?CONNECTION_(CLOSED|LOST|KILLED)|ER_(LOCK_DEADLOCK|SERVER_SHUTDOWN|CON_COUNT_ERROR|SOCKET_UNEXPECTED_CLOSE)|SQLITE_BUSY\w*|Mongo(Network|PoolCleared|ServerSelection)Error|WriteConflict|P(1001|1017|2034|2037)|ConnectionClosed|DatabaseNotReachable|TransactionWriteConflict)$/;

/**
 * pg and mysql2 give these no code. Knex puts the SQL before them. Drizzle's own message ends in
 * the query's parameters, which a caller may have chosen.
 */
const MESSAGES =
  /^(?!Failed query)(.* - )?(Connection terminated unexpectedly|Client has encountered a connection error and is not queryable|Can't add new command when connection is in closed state)$/s;

const SQL_SERVER_DEADLOCK = 1205;

export function matches(pattern: RegExp, text: unknown): boolean {
  return typeof text === "string" && pattern.test(text);
}

/** Whether a database driver's error reports a lost connection, a deadlock or a serialisation failure. */
export function isDatabaseUnavailable(error: Record<string, unknown>): boolean {
  const { code } = error;
  return (
    // Other services have codes of five digits too, but no `severity`. `originalCode` is Prisma's.
    matches(SQLSTATES, error.severity ? code : error.originalCode) ||
    [code, error.name, error.codeName, error.errorCode, error.kind].some((label) =>
      matches(CODES, label),
    ) ||
    matches(MESSAGES, error.message) ||
    (code === "EREQUEST" && error.number === SQL_SERVER_DEADLOCK)
  );
}

/** The driver's error, which mssql, Sequelize, TypeORM and Prisma do not keep as the `cause`. */
export function driverErrorOf(error: unknown): unknown {
  if (!isObject(error)) return undefined;
  const meta = error.meta as { driverAdapterError?: unknown } | null | undefined;
  return error.originalError ?? error.original ?? error.driverError ?? meta?.driverAdapterError;
}
