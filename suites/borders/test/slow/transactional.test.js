import "reflect-metadata";
import * as nestCls from "@nestjs-cls/transactional";
import { TransactionalAdapterTypeOrm } from "@nestjs-cls/transactional-adapter-typeorm";
import { NestFactory } from "@nestjs/core";
import { reasonToSkipPostgres, startPostgres } from "@turnout/checks/postgres";
import { AsyncResult, ConflictError, err, ok, rollbackOnErr } from "@turnout/core";
import { ClsModule } from "nestjs-cls";
import pg from "pg";
import { DataSource } from "typeorm";
import * as typeormCls from "typeorm-transactional";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";

/** Each gives its decorator, its current manager, and its plain and nested ways to start a transaction. */
const LIBRARIES = {
  "typeorm-transactional"(source) {
    const { Propagation, runInTransaction, StorageDriver, Transactional } = typeormCls;
    typeormCls.initializeTransactionalContext({ storageDriver: StorageDriver.AUTO });
    typeormCls.addTransactionalDataSource(source);
    return {
      decorator: Transactional(),
      manager: () => source.manager,
      start: runInTransaction,
      startNested: (work) => runInTransaction(work, { propagation: Propagation.NESTED }),
    };
  },

  async "@nestjs-cls/transactional"(source) {
    const { ClsPluginTransactional, Propagation, Transactional, TransactionHost } = nestCls;
    const providers = [{ provide: DataSource, useValue: source }];
    const database = { module: class Database {}, providers, exports: providers };
    const adapter = new TransactionalAdapterTypeOrm({ dataSourceToken: DataSource });
    const plugins = [new ClsPluginTransactional({ imports: [database], adapter })];
    const root = { module: class App {}, imports: [ClsModule.forRoot({ plugins })] };
    const options = { logger: false, abortOnError: false };
    const host = (await NestFactory.createApplicationContext(root, options)).get(TransactionHost);
    return {
      decorator: Transactional(),
      manager: () => host.tx,
      start: (work) => host.withTransaction(work),
      startNested: (work) => host.withTransaction(Propagation.Nested, work),
    };
  },
};

describe.skipIf(reasonToSkipPostgres()).each(Object.entries(LIBRARIES))("%s", (_, setUp) => {
  let postgres, source, library;
  const soldOut = err(new ConflictError("Sold out"));

  beforeAll(async () => {
    postgres = await startPostgres();
    source = await new DataSource({ type: "postgres", url: postgres.url, driver: pg }).initialize();
    await source.query("create table seats (name text)");
    library = await setUp(source);
  });
  beforeEach(async () => void (await source.query("truncate seats")));
  afterAll(async () => {
    await source?.destroy();
    await postgres?.remove();
  });

  const seats = async () => (await source.query("select * from seats")).map(({ name }) => name);

  async function book(name, outcome) {
    await library.manager().query("insert into seats values ($1)", [name]);
    return outcome;
  }

  /** The guide's recipe. */
  const transactional = (work, start = library.start) =>
    rollbackOnErr((guard) => start(() => guard(AsyncResult.from(work()))));

  test.each([
    ["an Err", () => book("Ada", soldOut)],
    ["an Err from the recipe inside it", () => transactional(() => book("Ada", soldOut))],
  ])("the decorator commits %s, which is why the lint rule reports it", async (_, method) => {
    const descriptor = { value: method };
    library.decorator({}, "book", descriptor);
    expect(await descriptor.value()).toBe(soldOut);
    expect(await seats()).toEqual(["Ada"]);
  });

  test("the recipe commits an Ok, and rolls back an Err or a throw", async () => {
    expect(await transactional(() => book("Ada", ok(1)))).toBeOk(1);
    expect(await transactional(() => book("Grace", soldOut))).toBe(soldOut);
    const crash = () => book("Edsger").then(() => Promise.reject(new RangeError("A bug")));
    await expect(transactional(crash)).rejects.toThrow(RangeError);
    expect(await seats()).toEqual(["Ada"]);
  });

  test.each([
    ["joins, and an outer Err undoes both", "start", soldOut, []],
    ["joins, and an outer Ok keeps both", "start", ok(), ["Ada", "Grace"]],
    ["is undone alone when it is nested", "startNested", ok(), ["Ada"]],
  ])("an inner Err %s", async (_, start, outcome, kept) => {
    const result = await transactional(async () => {
      await book("Ada");
      expect(await transactional(() => book("Grace", soldOut), library[start])).toBe(soldOut);
      return outcome;
    });
    expect(result).toBe(outcome);
    expect(await seats()).toEqual(kept);
  });
});
