import pg from "pg";

/** A pool with the methods of PGlite that inventory uses, for processes that share a database. */
export function connectToPostgres(connectionString) {
  const pool = new pg.Pool({ connectionString }).on("error", () => {});
  return {
    query: (sql, params) => pool.query(sql, params),
    async transaction(work) {
      const client = await pool.connect();
      try {
        await client.query("begin");
        const value = await work(client);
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
}
