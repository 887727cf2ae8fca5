import { once } from "node:events";
import { connect, createServer } from "node:net";
import { reasonToSkipPostgres, startPostgres } from "@turnout/checks/postgres";
import { AsyncResult, findCause, rollbackOnErr } from "@turnout/core";
import { retry } from "@turnout/resilience";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { LIBRARIES } from "./libraries.js";
import { installPrisma } from "./prisma-project.js";

const UNAVAILABLE = { code: "Exception", kind: "unavailable" };

describe.skipIf(reasonToSkipPostgres())("on a real Postgres", () => {
  let postgres, admin, prisma;

  beforeAll(async () => {
    postgres = await startPostgres();
    // A connection for each query, so that none is left from before a restart.
    admin = new pg.Pool({ connectionString: postgres.url, maxUses: 1 }).on("error", () => {});
    await admin.query("create table stock (sku text primary key, units int not null)");
    prisma = await installPrisma();
  }, 600_000);

  afterAll(async () => {
    await admin?.end();
    await postgres?.remove();
    prisma?.remove();
  });

  const restock = () => admin.query("truncate stock; insert into stock values ('A', 9), ('B', 9)");
  const units = async () =>
    (await admin.query("select units from stock order by sku")).rows.map((row) => row.units);

  /** A relay to Postgres, whose connections can be cut without a word from the server. */
  async function startRelay() {
    const sockets = new Set();
    const relay = createServer((client) => {
      const server = connect(postgres.port, "127.0.0.1");
      for (const socket of [client, server]) socket.on("error", () => {});
      client.on("close", () => server.destroy());
      // `pipe` passes on an end, but not a reset.
      server.on("close", () => client.end());
      client.pipe(server).pipe(client);
      sockets.add(client);
    }).listen(0, "127.0.0.1");
    await once(relay, "listening");
    onTestFinished(() => relay.close());
    return {
      url: postgres.url.replace(postgres.port, relay.address().port),
      end: (how) => sockets.forEach((socket) => socket[how]()),
    };
  }

  const FAULTS = {
    "Postgres is restarted": () => postgres.restart(),
    "Postgres crashes": () => postgres.restart("immediate"),
    "the connection is closed": (relay) => relay.end("destroy"),
    "the connection is reset": (relay) => relay.end("resetAndDestroy"),
  };

  describe.each([...Object.keys(LIBRARIES), "Prisma"])("through %s", (name) => {
    async function open(url = postgres.url) {
      const db = await (LIBRARIES[name] ?? prisma.open)(url);
      onTestFinished(() => db.close());
      return db;
    }

    /** The guide's recipe. `work` is given a function that runs SQL. */
    const inTransaction = (db, work) =>
      AsyncResult.try(() =>
        rollbackOnErr((guard) =>
          db.transaction((query) => guard(work((text) => AsyncResult.try(query(text))))),
        ),
      ).flatten();

    describe.each([
      ["a query", (db, text) => AsyncResult.try(db.query(text))],
      ["a transaction", (db, text) => inTransaction(db, (run) => run(text))],
    ])("%s is unavailable, and works again afterwards,", (_, run) => {
      test.each(Object.entries(FAULTS))("when %s", async (_, fault) => {
        const relay = await startRelay();
        const db = await open(relay.url);
        const text = `select 1 from pg_sleep(60) -- ${crypto.randomUUID()}`;
        const running = run(db, text);
        const asleep = "select from pg_stat_activity where query = $1 and wait_event = 'PgSleep'";
        await vi.waitUntil(async () => (await admin.query(asleep, [text])).rowCount, 20_000);
        await fault(relay);
        expect((await running).error).toMatchObject(UNAVAILABLE);
        expect(await retry().run(() => run(db, "select 1"))).toBeOk();
      });
    });

    test("a query is unavailable while Postgres is down", async () => {
      const db = await open();
      await postgres.stop();
      const result = await AsyncResult.try(db.query("select 1"));
      await postgres.start();
      expect(result.error).toMatchObject(UNAVAILABLE);
    });

    test("a mistake in the SQL stays unexpected", async () => {
      const result = await AsyncResult.try((await open()).query("select nothing"));
      expect(result.error).toMatchObject({ code: "Exception", kind: "unexpected" });
    });

    const take = (sku) => `update stock set units = units - 1 where sku = '${sku}'`;
    const read = (sku) => `select units from stock where sku = '${sku}'`;

    test.each([
      ["a deadlock", [take("A"), take("B")], [take("B"), take("A")], [7, 7]],
      ["a serialisation failure", [read("A"), take("B")], [read("B"), take("A")], [8, 8]],
    ])("%s is unavailable, and a retry does the work once", async (_, one, other, left) => {
      await restock();
      const db = await open();
      const failures = [];
      const isConflict = (error) => ["40001", "40P01"].some((code) => findCause(error, code));
      const policy = retry({
        // A retry can meet the other transaction again, for as long as that has not committed.
        attempts: 10,
        // Prisma's raw queries have one code for every failure.
        when: name === "Prisma" ? undefined : isConflict,
        onRetry: ({ error }) => failures.push(error),
      });
      let started = 0;
      const bothHaveStarted = () => (started++, vi.waitUntil(() => started >= 2, 20_000));

      const results = await AsyncResult.all(
        [one, other].map(([first, second]) =>
          policy.run(() =>
            inTransaction(db, (run) =>
              run("set transaction isolation level serializable")
                .andThen(() => run(first))
                .tap(bothHaveStarted)
                .andThen(() => run(second)),
            ),
          ),
        ),
      );
      expect(results).toBeOk();
      expect(failures[0]).toMatchObject(UNAVAILABLE);
      expect(await units()).toEqual(left);
    });
  });

  test("the guide's Prisma recipe rolls back on a unique violation, and otherwise commits", async () => {
    await restock();
    const listAll = await prisma.loadRecipe(postgres.url);
    expect((await listAll(["C", "A"])).error).toMatchObject({ message: "A is already listed" });
    expect(await units()).toEqual([9, 9]);
    expect(await listAll(["C", "D"])).toBeOk();
    expect(await units()).toEqual([9, 9, 0, 0]);
  });

  test("a write conflict in a query of a Prisma model is P2034, and unavailable", async () => {
    await restock();
    const { client, close } = prisma.open(postgres.url);
    onTestFinished(close);
    async function lateUpdate(tx) {
      await tx.stock.findMany();
      await admin.query("update stock set units = 1");
      await tx.stock.updateMany({ data: { units: 2 } });
    }
    const options = { isolationLevel: "Serializable", timeout: 60_000 };
    const { error } = await AsyncResult.try(client.$transaction(lateUpdate, options));
    expect(error).toMatchObject({ ...UNAVAILABLE, cause: { code: "P2034" } });
  });
});
