import type { RunOnceStore } from "@turnout/resilience";
import type { Database } from "./database.js";

const EXPIRY = "now() + $3 * interval '1 millisecond'";

/** Keeps idempotency keys in the stock's own database, so a key commits with its reservation. */
export async function openKeyStore(db: Database): Promise<RunOnceStore> {
  const rows = (sql: string, ...params: unknown[]) =>
    db.query<{ record: string }>(sql, params).unwrapOrThrow();

  await rows(`create table if not exists idempotency_keys (
    key text primary key, record text not null, expires_at timestamptz not null
  )`);
  return {
    transaction: (work) => db.transaction(work),
    async claim(key, record, ttlMs) {
      // Without this lock, a second request would wait for the first one's commit.
      const lock = "select where pg_try_advisory_xact_lock(hashtextextended($1, 0))";
      if ((await rows(lock, key)).length === 0) return undefined;
      await rows("delete from idempotency_keys where key = $1 and expires_at <= now()", key);
      const claim = `insert into idempotency_keys values ($1, $2, ${EXPIRY})
        on conflict (key) do update set key = $1 returning record`;
      return (await rows(claim, key, record, ttlMs))[0]?.record;
    },
    async replace(key, claim, record, ttlMs) {
      const replace = `update idempotency_keys set record = $2, expires_at = ${EXPIRY}
        where key = $1 and record = $4 returning record`;
      return (await rows(replace, key, record, ttlMs, claim)).length > 0;
    },
    release: (key, claim) =>
      rows("delete from idempotency_keys where key = $1 and record = $2", key, claim),
  };
}
