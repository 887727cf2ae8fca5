import {
  Controller,
  Get,
  Header,
  HttpCode,
  Module,
  Param,
  Post,
  Redirect,
  Res,
  Scope,
  Sse,
  StreamableFile,
} from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { GuardsConsumer } from "@nestjs/core/guards/guards-consumer.js";
import { InterceptorsConsumer } from "@nestjs/core/interceptors/interceptors-consumer.js";
import { FastifyAdapter, RouteSchema } from "@nestjs/platform-fastify";
import { err, none, ok, UnexpectedError } from "@turnout/core";
import { created } from "@turnout/core/http";
import { ResultOptions, TurnoutModule } from "@turnout/nest";
import { of } from "rxjs";
import { describe, expect, onTestFinished, test } from "vitest";
import { OutOfStock, platforms, start } from "./start.js";

const outOfStock = err(new OutOfStock({ left: 2 }));
const outcomeOf = (name, value) => (name === "ok" ? ok(value) : outOfStock);

@Controller()
class Shop {
  @Get("plain") plain() {
    return "text";
  }
  @Post("order") order() {
    return ok({ id: 1 }).toAsync();
  }
  @Post("quiet") @HttpCode(200) quiet() {
    return ok();
  }
  @Post("queued/:name") @HttpCode(202) queued(@Param("name") name: string) {
    return outcomeOf(name, 1);
  }
  @Post("created") @HttpCode(202) made() {
    return ok(created(1, "/orders/1"));
  }
  @Get("csv/:name")
  @Header("content-type", "text/csv")
  @Header("cache-control", "max-age=60")
  csv(@Param("name") name: string) {
    return outcomeOf(name, "a,b");
  }
  @Get("go/:name") @Redirect("/default") go(@Param("name") name: string) {
    return outcomeOf(name, { url: "/there" });
  }
  @Get("file") file() {
    return ok(new StreamableFile(Buffer.from("bytes")));
  }
  @Get("observed") observed() {
    return of(outOfStock.toAsync());
  }
  @Sse("events/:name") events(@Param("name") name: string) {
    return outcomeOf(name, of({ data: "a" }, ok({ data: "b" })));
  }
  @Get("own") own(@Res() response) {
    response.send("own");
    return ok();
  }
  @Get("broken") broken() {
    return err(new UnexpectedError("Disk full"));
  }
}

describe.each(platforms)("on %s", (_, Adapter) => {
  const serve = (options?) => start(Adapter, { controllers: [Shop], options });
  const post = { method: "POST" };

  test("a handler that returns no result is left to Nest", async () => {
    const { send } = await serve();
    expect(await send("/plain")).toMatchObject({ status: 200, text: "text" });
  });

  test("a success has Nest's status, or that of HttpCode, or that of its reply", async () => {
    const { send } = await serve();
    expect(await send("/order", post)).toMatchObject({ status: 201, body: { id: 1 } });
    expect((await send("/quiet", post)).status).toBe(200);
    expect((await send("/queued/ok", post)).status).toBe(202);
    expect((await send("/queued/no", post)).status).toBe(409);
    expect(await send("/created", post)).toMatchObject({
      status: 201,
      headers: { location: "/orders/1" },
    });
  });

  test("Header describes a success, and not a failure", async () => {
    const { send } = await serve();
    expect(await send("/csv/ok")).toMatchObject({
      text: "a,b",
      headers: { "content-type": expect.stringMatching("text/csv"), "cache-control": "max-age=60" },
    });
    expect((await send("/csv/no")).headers).toMatchObject({
      "content-type": expect.stringMatching("problem"),
      "cache-control": "no-store",
    });
  });

  test("Redirect, StreamableFile, Sse, observables and Res take results", async () => {
    const { send, logs } = await serve();
    expect(await send("/go/ok")).toMatchObject({ status: 302, headers: { location: "/there" } });
    expect((await send("/file")).text).toBe("bytes");
    expect((await send("/events/ok")).text).toMatch(/data: a\n[^]*data: b\n/);
    expect((await send("/own")).text).toBe("own");
    for (const path of ["/go/no", "/events/no", "/observed"]) {
      expect((await send(path)).body).toMatchObject({ status: 409, data: { left: 2 } });
    }
    expect(logs).toEqual([]);
  });

  test("a server failure is withheld, and goes once to Nest's logger", async () => {
    const { send, logs } = await serve();
    const { status, text } = await send("/broken");
    expect([status, text.includes("Disk")]).toEqual([500, false]);
    expect(logs).toEqual([expect.stringMatching(/GET \/broken failed with 500.*Disk full/)]);
  });

  test("each app has its own options, and a controller still returns results to its caller", async () => {
    const first = await serve({ statusByKind: { conflict: 400 } });
    const second = await serve();
    expect((await first.send("/go/no")).status).toBe(400);
    expect((await second.send("/go/no")).status).toBe(409);
    expect(second.app.get(Shop).go("no")).toBe(outOfStock);
  });

  test("ResultOptions add up, for inherited and request-scoped handlers too", async () => {
    class Base {
      @Get() @ResultOptions({ typeBase: "urn:shop:" }) find() {
        return ok(none);
      }
    }
    @Controller("a")
    @ResultOptions({ statusByKind: { "not-found": 410 } })
    class A extends Base {}
    @Controller({ path: "b", scope: Scope.REQUEST })
    class B extends Base {}

    const { send } = await start(Adapter, { controllers: [A, B] });
    expect((await send("/a")).body).toMatchObject({ status: 410, type: "urn:shop:NotFound" });
    expect((await send("/b")).body).toMatchObject({ status: 404, type: "urn:shop:NotFound" });
  });
});

test("a route's schema on Fastify checks its input and trims its success", async () => {
  const shape = { type: "object", properties: { id: { type: "integer" } }, required: ["id"] };
  @Controller()
  class Checked {
    @Post() @RouteSchema({ body: shape, response: { 201: shape } }) create() {
      return ok({ id: 1, password: "secret" });
    }
  }
  const { send } = await start(FastifyAdapter, { controllers: [Checked] });
  expect((await send("/", { json: { id: 1 } })).body).toEqual({ id: 1 });
  expect((await send("/", { json: {} })).body).toMatchObject({
    status: 400,
    detail: "body must have required property 'id'",
  });
});

describe("the module", () => {
  const create = (metadata) => {
    @Module(metadata)
    class AppModule {}
    return NestFactory.create(AppModule, { logger: false, abortOnError: false });
  };

  test.each([
    ["GuardsConsumer", GuardsConsumer.prototype, "tryActivate"],
    ["InterceptorsConsumer", InterceptorsConsumer.prototype, "intercept"],
  ])("does not start on a Nest whose %s lacks its method", async (owner, prototype, name) => {
    const method = prototype[name];
    onTestFinished(() => void (prototype[name] = method));
    delete prototype[name];
    await expect(create({ imports: [TurnoutModule.forRoot()] })).rejects.toThrow(
      `This version of Nest has no ${owner}.${name}`,
    );
  });

  test("takes its options from other providers", async () => {
    @Module({ providers: [{ provide: "status", useValue: 423 }], exports: ["status"] })
    class Config {}
    const turnout = TurnoutModule.forRootAsync({
      imports: [Config],
      inject: ["status"],
      useFactory: async (conflict: number) => ({ statusByKind: { conflict } }),
    });
    const app = await create({ imports: [turnout], controllers: [Shop] });
    await app.listen(0, "127.0.0.1");
    const { status } = await fetch(`${await app.getUrl()}/observed`).finally(() => app.close());
    expect(status).toBe(423);
  });

  test("refuses to be imported twice, or with an unknown option", async () => {
    const twice = [TurnoutModule.forRoot(), TurnoutModule.forRoot({ maxIssues: 1 })];
    await expect(create({ imports: twice })).rejects.toThrow("Import TurnoutModule once");
    const unknown = [TurnoutModule.forRoot({ mapErorr() {} })];
    await expect(create({ imports: unknown })).rejects.toThrow('no option "mapErorr"');
  });

  test.each([
    [
      "a hook for problems when it delegates",
      { delegate: true, onError() {} },
      'no option "onError"',
    ],
    ["toException when it does not", { toException() {} }, 'no option "toException"'],
    ["text for delegate", { delegate: "false" }, "delegate must be true or false"],
  ])("refuses %s", async (_, options, message) => {
    await expect(create({ imports: [TurnoutModule.forRoot(options)] })).rejects.toThrow(message);
  });
});
