import {
  Body,
  Catch,
  ClassSerializerInterceptor,
  Controller,
  ForbiddenException,
  Get,
  HttpException,
  InternalServerErrorException,
  NotFoundException,
  Param,
  ParseIntPipe,
  Post,
  ServiceUnavailableException,
  UnauthorizedException,
  UseFilters,
  UseGuards,
  UseInterceptors,
  ValidationPipe,
} from "@nestjs/common";
import { APP_FILTER, APP_INTERCEPTOR } from "@nestjs/core";
import { err, ForbiddenError, ok, some, UnavailableError, UnexpectedError } from "@turnout/core";
import { created } from "@turnout/core/http";
import { toException, validationException } from "@turnout/nest";
import { Exclude, Type } from "class-transformer";
import { IsEmail, IsInt, ValidateNested } from "class-validator";
import { catchError, map, of, tap } from "rxjs";
import { describe, expect, test } from "vitest";
import { OutOfStock, piping, platforms, raise, start } from "./start.js";

const outOfStock = new OutOfStock({ left: 2 });
const answering = (text) => (_exception, host) =>
  void host.switchToHttp().getResponse().status(418).send(text);

/** A controller whose GET / does this, with these decorators. */
function controllerOf(handler, ...decorators) {
  @Controller()
  class Only {
    @Get() handle() {
      return handler();
    }
  }
  for (const decorate of decorators) decorate(Only);
  return Only;
}

class Address {
  @IsInt() zip: number;
}
class Customer {
  @IsEmail({}, { message: "Give an address" }) email: string;
  @ValidateNested() @Type(() => Address) address: Address;
}

describe.each(platforms)("on %s", (_, Adapter) => {
  const answerOf = async (handler, { decorators = [], ...app } = {}) => {
    const controllers = [controllerOf(handler, ...decorators)];
    const { send, logs } = await start(Adapter, { controllers, ...app });
    return { ...(await send("/")), logs };
  };

  describe("an interceptor", () => {
    test.each([false, true])("may give a result of its own (delegate: %s)", async (delegate) => {
      const giving = (result) => ({
        decorators: [UseInterceptors({ intercept: () => of(result) })],
        options: { delegate },
      });
      expect((await answerOf(ok, giving(ok({ id: some(1) })))).body).toEqual({ id: 1 });
      const { status, text } = await answerOf(ok, giving(err(new UnavailableError("secret"))));
      expect(status).toBe(503);
      expect(text).not.toContain("secret");
    });

    const envelope = piping(map((data) => ({ data })));

    test.each([
      ["on the controller", { decorators: [UseInterceptors(envelope)] }],
      ["as a provider", { providers: [{ provide: APP_INTERCEPTOR, useValue: envelope }] }],
      ["on the app", { prepare: (app) => void app.useGlobalInterceptors(envelope) }],
    ])("%s wraps a value, and never a failure", async (_, app) => {
      expect(await answerOf(() => ok(created(some(1), "/1")), app)).toMatchObject({
        status: 201,
        headers: { location: "/1" },
        body: { data: 1 },
      });
      expect((await answerOf(() => err(outOfStock), app)).body.status).toBe(409);
    });

    test("sees a failure as an error of its class, and may recover", async () => {
      const seen = [];
      const recovering = piping(
        tap({ error: (error) => seen.push(error) }),
        catchError(() => of([])),
      );
      const decorators = [UseInterceptors(recovering)];
      expect((await answerOf(() => err(outOfStock), { decorators })).body).toEqual([]);
      expect(seen).toEqual([expect.any(OutOfStock)]);
    });

    test("that serialises classes leaves out what it should, and shows no nested message", async () => {
      class User {
        nickname = some("ada");
        sync = err(new UnexpectedError("secret"));
        @Exclude() password = "secret";
      }
      const decorators = [UseInterceptors(ClassSerializerInterceptor)];
      const { body, text } = await answerOf(() => ok([new User()]), { decorators });
      expect(body).toMatchObject([
        { nickname: "ada", sync: { ok: false, error: { status: 500 } } },
      ]);
      expect(text).not.toContain("secret");
    });
  });

  describe("a filter of the app's", () => {
    @Catch(RangeError)
    class Narrow {
      catch = answering("narrow");
    }
    @Catch()
    class Everything {
      catch = answering("everything");
    }

    test.each([
      ["on the controller", { decorators: [UseFilters(Narrow)] }],
      ["as a provider", { providers: [{ provide: APP_FILTER, useClass: Narrow }] }],
      ["on the app", { prepare: (app) => void app.useGlobalFilters(new Narrow()) }],
    ])("%s gets its exceptions, and no others", async (_, app) => {
      expect((await answerOf(() => raise(new RangeError()), app)).text).toBe("narrow");
      expect((await answerOf(() => raise(new TypeError()), app)).body.status).toBe(500);
    });

    test("that replies with no status does not send an earlier success's", async () => {
      const filter = {
        catch: (_, host) => adapter.reply(host.switchToHttp().getResponse().status(500), "Failed"),
      };
      let adapter;
      const { status, headers } = await answerOf(() => ok(created(1, "/1")), {
        decorators: [UseInterceptors(piping(map(() => raise(new Error())))), UseFilters(filter)],
        prepare: (app) => void (adapter = app.getHttpAdapter()),
      });
      expect([status, headers.location]).toEqual([500, undefined]);
    });

    test("for everything gets throws and server failures, and no expected failure", async () => {
      const app = { providers: [{ provide: APP_FILTER, useClass: Everything }] };
      expect((await answerOf(() => err(outOfStock), app)).body.status).toBe(409);
      expect((await answerOf(() => raise(outOfStock), app)).text).toBe("everything");
      expect((await answerOf(() => err(new UnavailableError()), app)).text).toBe("everything");
    });
  });

  describe("one of Nest's exceptions", () => {
    test.each([
      [new NotFoundException("No order"), { status: 404, code: "NotFound", detail: "No order" }],
      [new UnauthorizedException(), { status: 401, code: "Unauthorized", detail: "Unauthorized" }],
      [
        new HttpException("Pay up", 402),
        { status: 402, code: "Request.Refused", detail: "Pay up" },
      ],
      [
        new HttpException({ code: "Plan.Limit", limit: 5 }, 402),
        { code: "Plan.Limit", detail: "Payment Required", data: { limit: 5 } },
      ],
      [new NotFoundException("No", { errorCode: "Order.Missing" }), { code: "Order.Missing" }],
      [
        new ForbiddenException({ message: ["No role", "No plan"], code: "Auth.NoRole" }),
        { status: 403, code: "Auth.NoRole", detail: "No role; No plan" },
      ],
      [new ForbiddenException(["No role"]), { code: "Forbidden", detail: "No role" }],
    ])("%s is its problem, thrown or returned", async (exception, problem) => {
      for (const handler of [() => raise(exception), () => err(exception)]) {
        expect(await answerOf(handler)).toMatchObject({ body: problem, logs: [] });
      }
    });

    test.each([
      ["the message of a 500", new InternalServerErrorException("secret"), 500],
      ["the body of a 503", new ServiceUnavailableException({ host: "secret" }), 503],
      [
        "a wrapped error",
        new UnauthorizedException(Object.assign(new Error("secret"), { token: "secret" })),
        401,
      ],
    ])("withholds %s", async (_, exception, status) => {
      const reports = [];
      const options = { onError: (error) => reports.push(error) };
      const answer = await answerOf(() => raise(exception), { options });
      expect([answer.body.status, answer.text.includes("secret")]).toEqual([status, false]);
      expect(reports).toEqual(status >= 500 ? [exception] : []);
    });

    test("below 400 is no failure, and is left to Nest", async () => {
      expect((await answerOf(() => raise(new HttpException("Same", 304)))).status).toBe(304);
    });
  });

  test.each([
    ["says no", () => false, { status: 403, code: "Forbidden" }],
    [
      "throws an exception",
      () => raise(new UnauthorizedException("Expired")),
      { detail: "Expired" },
    ],
    ["throws a domain error", () => raise(new ForbiddenError("Admins")), { detail: "Admins" }],
  ])("a guard that %s gives a problem", async (_, canActivate, problem) => {
    const { body } = await answerOf(ok, { decorators: [UseGuards({ canActivate })] });
    expect(body).toMatchObject(problem);
  });

  describe("a pipe", () => {
    @Controller()
    class Customers {
      @Post() create(@Body() customer: Customer) {
        return ok(customer);
      }
      @Get(":id") find(@Param("id", ParseIntPipe) id: number) {
        return ok(id);
      }
    }
    async function problemOf(pipe) {
      const prepare = (app) => void app.useGlobalPipes(pipe);
      const { send } = await start(Adapter, { controllers: [Customers], prepare });
      return (await send("/", { json: { email: "a", address: { zip: "b" } } })).body;
    }
    const pointersOf = ({ errors }) => errors.map(({ pointer }) => pointer);

    test("ValidationPipe gives an issue for each message, under its own status", async () => {
      const problem = await problemOf(new ValidationPipe());
      expect(problem).toMatchObject({ status: 400, code: "Validation" });
      expect(problem.errors).toEqual([
        { pointer: "#", detail: "Give an address" },
        { pointer: "#/address/zip", detail: "address.zip must be an integer number" },
      ]);
      const grouped = await problemOf(new ValidationPipe({ errorFormat: "grouped" }));
      expect(pointersOf(grouped)).toEqual(["#/email", "#/address/zip"]);
    });

    test("validationException gives exact pointers and codes", async () => {
      expect(
        await problemOf(new ValidationPipe({ exceptionFactory: validationException })),
      ).toMatchObject({
        status: 422,
        errors: [
          { pointer: "#/email", code: "isEmail", detail: "Give an address" },
          { pointer: "#/address/zip", code: "isInt" },
        ],
      });
    });

    test("fails with a domain error through toException, and a bare throw is a bug", async () => {
      expect((await problemOf({ transform: () => raise(toException(outOfStock)) })).status).toBe(
        409,
      );
      expect((await problemOf({ transform: () => raise(outOfStock) })).status).toBe(500);
    });

    test("ParseIntPipe gives a 400", async () => {
      const { send } = await start(Adapter, { controllers: [Customers] });
      expect((await send("/x")).body).toMatchObject({ status: 400, code: "BadRequest" });
    });
  });

  test("Nest middleware that throws gives a problem", async () => {
    class Guarded {
      configure(consumer) {
        consumer.apply(() => raise(new UnauthorizedException())).forRoutes("{*path}");
      }
    }
    const { status, headers, body } = await answerOf(ok, { imports: [{ module: Guarded }] });
    expect([status, headers["www-authenticate"], body.instance]).toEqual([401, "Bearer", "/"]);
  });
});

test.each([
  [412, "PreconditionFailed"],
  [429, "RateLimited"],
  [504, "Timeout"],
  [408, "Request.Refused"],
  [422, "Request.Refused"],
])("an HttpException with status %i has the code %s", async (status, code) => {
  const controllers = [controllerOf(() => raise(new HttpException("No", status)))];
  const { send } = await start(platforms[0][1], { controllers });
  expect((await send("/")).body).toMatchObject({ status, code });
});
