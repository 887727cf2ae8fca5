import { expect, test } from "vitest";
import { ExceptionError } from "../index.js";

// Each has the members that its library's source gives it. suites/borders has the real Postgres.

const error = (members: object, message = "It failed") =>
  Object.assign(new Error(message), members);
const postgres = (code: string) => error({ name: "error", severity: "ERROR", code });
const prismaRaw = (cause: object) =>
  error({ code: "P2010", meta: { driverAdapterError: error({ cause }) } });
const TERMINATED = "Connection terminated unexpectedly";
const reset = error({ code: "ECONNRESET" }, "socket hang up");

test.each(
  Object.entries({
    "Postgres: a connection failure": postgres("08006"),
    "Postgres: a serialisation failure": postgres("40001"),
    "Postgres: a deadlock": postgres("40P01"),
    "Postgres: too many connections": postgres("53300"),
    "Postgres: a shutdown": postgres("57P01"),
    "Postgres: still starting": postgres("57P03"),
    "pg: a cut connection": new Error(TERMINATED),
    "pg: the query after that": new Error(
      "Client has encountered a connection error and is not queryable",
    ),
    "postgres.js: a cut connection": error({ code: "CONNECTION_CLOSED" }),
    "mysql2: a cut connection": error({ code: "PROTOCOL_CONNECTION_LOST" }),
    "mysql2: the query after that": new Error(
      "Can't add new command when connection is in closed state",
    ),
    "mysql2: a deadlock": error({ code: "ER_LOCK_DEADLOCK" }),
    "mysql2: a shutdown": error({ code: "ER_SERVER_SHUTDOWN" }),
    "mysql2: too many connections": error({ code: "ER_CON_COUNT_ERROR" }),
    "mariadb: a cut connection": error({ code: "ER_SOCKET_UNEXPECTED_CLOSE" }),
    "mariadb: a killed connection": error({ code: "ER_CONNECTION_KILLED" }),
    "mariadb: the query after that": error({ code: "ER_CMD_CONNECTION_CLOSED" }),
    "SQLite: a stale snapshot": error({ code: "SQLITE_BUSY_SNAPSHOT" }),
    "mssql: a deadlock": error({ code: "EREQUEST", number: 1205 }),
    "mssql: a cut connection": error({ originalError: error({ code: "ESOCKET", cause: reset }) }),
    "MongoDB: a cut connection": error({ name: "MongoNetworkError" }),
    "MongoDB: no server": error({ name: "MongoServerSelectionError" }),
    "MongoDB: a write conflict": error({ code: 112, codeName: "WriteConflict" }),
    "Knex: a cut connection": new Error(`select 1\nfrom "stock" - ${TERMINATED}`),
    "Sequelize: a deadlock": error({ original: postgres("40P01") }),
    "Sequelize: a cut connection": error({ original: reset }),
    "TypeORM: a cut connection": error({ driverError: error({ cause: reset }) }),
    "Prisma: no server": error({ errorCode: "P1001" }),
    "Prisma: a cut connection": error({ code: "P1017" }),
    "Prisma: a write conflict": error({ code: "P2034" }),
    "Prisma: a shutdown in a raw query": prismaRaw({ kind: "postgres", originalCode: "57P01" }),
    "Prisma: a reset in a raw query": prismaRaw({ kind: "ConnectionClosed" }),
  }),
)("%s is unavailable", (_, thrown) => {
  expect(new ExceptionError(thrown)).toMatchObject({
    code: "Exception",
    kind: "unavailable",
    cause: thrown,
  });
});

test.each(
  Object.entries({
    "a unique violation": postgres("23505"),
    "a wrong number of parameters": postgres("08P01"),
    "a dropped database": postgres("57P04"),
    "a client that the app has ended": new Error("Connection terminated"),
    "another service's code of five digits": error({ code: "40001" }),
    "another library's number 1205": error({ number: 1205 }),
    "a syntax error in Prisma": prismaRaw({ kind: "postgres", originalCode: "42601" }),
    "a parameter that reads like a cut connection": error(
      { cause: postgres("23505") },
      `Failed query: insert into notes values ($1)\nparams: a - ${TERMINATED}`,
    ),
    "members of other types": error({ code: Symbol(), meta: null, original: 1, kind: {} }),
  }),
)("%s stays unexpected", (_, thrown) => {
  expect(new ExceptionError(thrown).kind).toBe("unexpected");
});
