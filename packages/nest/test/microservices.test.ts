import { Controller, Get, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import {
  ClientProxyFactory,
  EventPattern,
  MessagePattern,
  RpcException,
} from "@nestjs/microservices";
import { ExpressAdapter } from "@nestjs/platform-express";
import { err, none, ok, some, UnavailableError } from "@turnout/core";
import { fromProblem, rawReply } from "@turnout/core/http";
import { TurnoutModule } from "@turnout/nest";
import { firstValueFrom } from "rxjs";
import { describe, expect, onTestFinished, test } from "vitest";
import { OutOfStock, start } from "./start.js";

const OUTCOMES = {
  found: () => ok({ note: some("a") }).toAsync(),
  plain: () => "plain",
  none: () => ok(none),
  refused: () => err(new OutOfStock({ left: 2 })),
  down: () => err(new UnavailableError("secret")),
  nested: () => ok(err(new UnavailableError("secret"))),
  unawaited: () => ok(Promise.resolve("late")),
  raw: () => ok(rawReply("text")),
  bug: () => Promise.reject(new Error("secret")),
  own: () => Promise.reject(new RpcException("Own")),
};

@Controller()
class Stock {
  @MessagePattern("ask") ask(name: string) {
    return OUTCOMES[name]();
  }
  @Get() @MessagePattern("both") both(name = "found") {
    return OUTCOMES[name]();
  }
  @EventPattern("tell") tell(name: string) {
    return OUTCOMES[name]();
  }
}

const TCP = { options: { host: "127.0.0.1", port: 0 } };

async function startAlone(options?) {
  @Module({ imports: [TurnoutModule.forRoot(options)], controllers: [Stock] })
  class AppModule {}
  const logs = [];
  const logger = { log() {}, warn() {}, error: (...parts) => logs.push(parts.join(" ")) };
  const service = await NestFactory.createMicroservice(AppModule, { ...TCP, logger });
  onTestFinished(() => service.close());
  await service.listen();
  return { service, logs };
}

/** Nest gives the microservice of a hybrid app none of the global interceptors and filters. */
async function startHybrid() {
  let service;
  const prepare = (app) => {
    service = app.connectMicroservice(TCP);
    return app.startAllMicroservices().then(() => {});
  };
  return { ...(await start(ExpressAdapter, { controllers: [Stock], prepare })), service };
}

test("one method can be both a route and a message handler", async () => {
  const { service, send } = await startHybrid();
  const client = ClientProxyFactory.create({
    options: { ...TCP.options, port: service.unwrap().address().port },
  });
  onTestFinished(() => client.close());
  expect(await firstValueFrom(client.send("both", "plain"))).toBe("plain");
  expect((await send("/")).body).toEqual({ note: "a" });
});

test("an app that delegates answers with its own exception, and logs an event's failure", async () => {
  const toException = (error) =>
    error instanceof OutOfStock ? new RpcException("Sold out") : undefined;
  const { service, logs } = await startAlone({ delegate: true, toException });
  const client = ClientProxyFactory.create({
    options: { ...TCP.options, port: service.unwrap().address().port },
  });
  onTestFinished(() => client.close());
  await expect(firstValueFrom(client.send("ask", "refused"))).rejects.toMatchObject({
    message: "Sold out",
  });
  await firstValueFrom(client.emit("tell", "none"), { defaultValue: undefined });
  await expect.poll(() => logs.join(), { timeout: 10_000 }).toMatch("Stock.tell failed with 404");
});

describe.each([
  ["a microservice", startAlone],
  ["a hybrid app", startHybrid],
])("%s", (_, startService) => {
  async function connect() {
    const { service, logs } = await startService();
    const { port } = service.unwrap().address();
    const client = ClientProxyFactory.create({ options: { host: "127.0.0.1", port } });
    onTestFinished(() => client.close());
    const ask = (name) => firstValueFrom(client.send("ask", name));
    const failureOf = (name) => ask(name).then(expect.unreachable, (failure) => failure);
    return { client, logs, ask, failureOf };
  }

  test("answers with a success's value", async () => {
    const { ask } = await connect();
    expect([await ask("found"), await ask("plain")]).toEqual([{ note: "a" }, "plain"]);
  });

  test("fails with a problem, from which the caller gets the typed error", async () => {
    const { failureOf, logs } = await connect();
    const error = fromProblem(await failureOf("refused"), { errors: [OutOfStock] });
    expect([error instanceof OutOfStock, error.data]).toEqual([true, { left: 2 }]);
    expect((await failureOf("none")).code).toBe("NotFound");
    expect(logs).toEqual([]);
  });

  test("withholds and logs a server failure", async () => {
    const { failureOf, logs } = await connect();
    const failure = await failureOf("down");
    expect(failure).toMatchObject({ status: 503, code: "Unavailable" });
    expect(JSON.stringify(failure)).not.toContain("secret");
    expect(logs).toEqual([expect.stringMatching(/Stock\.ask failed with 503.*secret/)]);
  });

  test.each([
    ["nested", "another result"],
    ["unawaited", "a promise"],
    ["raw", "only be sent over HTTP"],
  ])("refuses a success that it would send as nothing (%s)", async (name, advice) => {
    const { client, logs } = await connect();
    const reply = firstValueFrom(client.send("ask", name), { defaultValue: undefined });
    await expect(reply).rejects.toMatchObject({ message: "Internal server error" });
    expect(logs.join()).toMatch(advice);
  });

  test("leaves throws to Nest", async () => {
    const { failureOf } = await connect();
    expect(await failureOf("own")).toMatchObject({ message: "Own" });
    expect(await failureOf("bug")).toMatchObject({ message: "Internal server error" });
  });

  test("logs the failure of an event, which has no caller", async () => {
    const { client, logs } = await connect();
    await firstValueFrom(client.emit("tell", "refused"), { defaultValue: undefined });
    await expect.poll(() => logs.join(), { timeout: 10_000 }).toMatch("Only 2 left");
  });
});
