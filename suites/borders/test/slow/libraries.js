import { drizzle } from "drizzle-orm/node-postgres";
import { Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import { DataSource } from "typeorm";

const ignore = () => {};

/** With the two listeners that the guide asks for. */
const createPool = (connectionString) =>
  new pg.Pool({ connectionString })
    .on("error", ignore)
    .on("connect", (client) => client.on("error", ignore));

/** Each opens a database with `query(text)`, `transaction((query) => ...)` and `close()`. */
export const LIBRARIES = {
  pg(url) {
    const pool = createPool(url);
    return {
      query: (text) => pool.query(text),
      async transaction(work) {
        const client = await pool.connect();
        try {
          await client.query("begin");
          const value = await work((text) => client.query(text));
          await client.query("commit");
          return value;
        } catch (thrown) {
          await client.query("rollback");
          throw thrown;
        } finally {
          client.release();
        }
      },
      close: () => pool.end(),
    };
  },

  Drizzle(url) {
    const db = drizzle(createPool(url));
    return {
      query: (text) => db.execute(text),
      transaction: (work) => db.transaction((tx) => work((text) => tx.execute(text))),
      close: () => db.$client.end(),
    };
  },

  Kysely(url) {
    const db = new Kysely({ dialect: new PostgresDialect({ pool: createPool(url) }) });
    const on = (executor) => (text) => sql.raw(text).execute(executor);
    return {
      query: on(db),
      transaction: (work) => db.transaction().execute((trx) => work(on(trx))),
      close: () => db.destroy(),
    };
  },

  async TypeORM(url) {
    const source = await new DataSource({ type: "postgres", url, driver: pg }).initialize();
    return {
      query: (text) => source.query(text),
      transaction: (work) => source.transaction((manager) => work((text) => manager.query(text))),
      close: () => source.destroy(),
    };
  },
};
