// The methods that Nest calls by itself, with no request and no interceptor.
import { once } from "node:events";
import { tmpdir } from "node:os";
import { BullModule, getQueueToken, OnWorkerEvent, Processor, WorkerHost } from "@nestjs/bullmq";
import { Injectable, Scope } from "@nestjs/common";
import { CqrsModule, EventBus, EventsHandler, UnhandledExceptionBus } from "@nestjs/cqrs";
import { EventEmitter2, EventEmitterModule, OnEvent } from "@nestjs/event-emitter";
import { ExpressAdapter } from "@nestjs/platform-express";
import { Cron, ScheduleModule, SchedulerRegistry, Timeout } from "@nestjs/schedule";
import { err, errAsync, NotFoundError, ok, UnavailableError } from "@turnout/core";
import { UnrecoverableError } from "bullmq";
import { firstValueFrom } from "rxjs";
import { beforeAll, describe, expect, test } from "vitest";
import { start } from "../../../packages/nest/test/start.js";
import { HOST, reasonToSkipRedis, startRedis } from "../../../packages/resilience/test/servers.js";

const eventually = (read) => expect.poll(read, { timeout: 10_000 });

describe.skipIf(reasonToSkipRedis())("a BullMQ processor", () => {
  let redis;
  beforeAll(async () => {
    redis = await startRedis({ directory: tmpdir() });
    return redis.stop;
  });

  test.each([
    ["a class", Scope.DEFAULT, (Mailer) => Mailer],
    ["a request-scoped class", Scope.REQUEST, (Mailer) => Mailer],
    ["a factory", Scope.DEFAULT, (Mailer) => ({ provide: Mailer, useFactory: () => new Mailer() })],
  ])("from %s fails its job with an Err, and is retried", async (name, scope, providerOf) => {
    @Processor({ name, scope })
    class Mailer extends WorkerHost {
      async process({ data, attemptsMade }) {
        if (data.isHopeless) return err(new UnrecoverableError("No address"));
        return attemptsMade === 0 ? err(new UnavailableError("Busy")) : ok({ sent: true });
      }
    }
    const imports = [
      BullModule.registerQueue({ name, connection: { host: HOST, port: redis.port } }),
    ];
    const { app } = await start(ExpressAdapter, { imports, providers: [providerOf(Mailer)] });
    const queue = app.get(getQueueToken(name));
    const [retried, hopeless] = await queue.addBulk(
      [{}, { isHopeless: true }].map((data) => ({ name, data, opts: { attempts: 3 } })),
    );

    await eventually(() => Promise.all([retried.getState(), hopeless.getState()])).toEqual([
      "completed",
      "failed",
    ]);
    expect(await queue.getJob(retried.id)).toMatchObject({
      attemptsMade: 2,
      failedReason: "Busy",
      returnvalue: { sent: true },
    });
    expect(await queue.getJob(hopeless.id)).toMatchObject({ attemptsMade: 1 });
  });

  test("has the failure of a worker's listener logged", async () => {
    @Processor("listened")
    class Mailer extends WorkerHost {
      async process() {}
      @OnWorkerEvent("completed") record() {
        return err(new NotFoundError("No ledger"));
      }
    }
    const imports = [
      BullModule.registerQueue({ name: "listened", connection: { host: HOST, port: redis.port } }),
    ];
    const { app, logs } = await start(ExpressAdapter, { imports, providers: [Mailer] });
    await Promise.all([
      once(app.get(Mailer).worker, "completed"),
      app.get(getQueueToken("listened")).add("mail", {}),
    ]);
    expect(logs).toEqual([expect.stringMatching(/Mailer.record failed.*No ledger/)]);
  });
});

describe.each([
  ["with problems", {}],
  ["delegating", { delegate: true }],
])("%s", (_, options) => {
  test("a schedule's failure is logged, and the app's own call still gets the result", async () => {
    @Injectable()
    class Chores {
      @Timeout(1) async warm() {
        return err(new UnavailableError("No cache"));
      }
      @Cron("0 0 1 1 *", { name: "sweep" }) sweep() {
        return errAsync(new NotFoundError("No broom"));
      }
    }
    const { app, logs } = await start(ExpressAdapter, {
      imports: [ScheduleModule.forRoot()],
      providers: [Chores],
      options,
    });
    await eventually(() => logs).toEqual([expect.stringMatching(/Chores.warm failed.*No cache/)]);
    await app.get(SchedulerRegistry).getCronJob("sweep").fireOnTick();
    await eventually(() => logs.slice(1)).toEqual([
      expect.stringMatching(/Chores.sweep failed.*No broom/),
    ]);
    expect(
      await app
        .get(Chores)
        .sweep()
        .mapErr(({ code }) => code),
    ).toEqual(err("NotFound"));
  });

  test("a listener's failure is logged, or reaches the emitter that asks for errors", async () => {
    @Injectable()
    class Listeners {
      @OnEvent("quiet") quiet() {
        return err(new NotFoundError("No order"));
      }
      @OnEvent("loud", { suppressErrors: false }) async loud() {
        return err(new NotFoundError("No invoice"));
      }
      @OnEvent("plain") async plain() {
        return "plain";
      }
    }
    const { app, logs } = await start(ExpressAdapter, {
      imports: [EventEmitterModule.forRoot()],
      providers: [Listeners],
      options,
    });
    const events = app.get(EventEmitter2);
    await events.emitAsync("quiet");
    await expect(events.emitAsync("loud")).rejects.toThrow("No invoice");
    expect(await events.emitAsync("plain")).toEqual(["plain"]);
    expect(logs).toEqual([expect.stringMatching(/Listeners.quiet failed.*No order/)]);
  });
});

test("a CQRS event handler's failure is an unhandled exception", async () => {
  class Placed {}
  @EventsHandler(Placed)
  class Invoicer {
    handle() {
      return errAsync(new NotFoundError("No customer"));
    }
  }
  const { app } = await start(ExpressAdapter, {
    imports: [CqrsModule.forRoot()],
    providers: [Invoicer],
  });
  const unhandled = firstValueFrom(app.get(UnhandledExceptionBus));
  app.get(EventBus).publish(new Placed());
  expect((await unhandled).exception).toBeInstanceOf(NotFoundError);
});

test("a lifecycle hook's failure stops the app from starting", async () => {
  @Injectable()
  class Database {
    onModuleInit() {
      return errAsync(new UnavailableError("No database"));
    }
  }
  await expect(start(ExpressAdapter, { providers: [Database] })).rejects.toThrow("No database");
});
