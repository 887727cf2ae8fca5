// One app is written twice, plainly and with Turnout, and both get the same requests.
import { CacheInterceptor, CacheModule } from "@nestjs/cache-manager";
import {
  BadRequestException,
  Body,
  Catch,
  ClassSerializerInterceptor,
  ConflictException,
  Controller,
  ForbiddenException,
  Get,
  Header,
  HttpCode,
  HttpException,
  NotFoundException,
  Param,
  ParseIntPipe,
  Post,
  Redirect,
  Res,
  ServiceUnavailableException,
  Sse,
  StreamableFile,
  UnauthorizedException,
  UseGuards,
  UseInterceptors,
} from "@nestjs/common";
import { APP_FILTER, APP_INTERCEPTOR } from "@nestjs/core";
import {
  ConflictError,
  err,
  ForbiddenError,
  none,
  NotFoundError,
  ok,
  RateLimitedError,
  some,
  UnauthorizedError,
  UnavailableError,
  ValidationError,
} from "@turnout/core";
import { created, rawReply, reply, unchanged } from "@turnout/core/http";
import { toException } from "@turnout/nest";
import { Exclude, Expose } from "class-transformer";
import { concat, map, of, tap, throwError } from "rxjs";
import { describe, expect, test } from "vitest";
import { eventReceived, nextTimers, OutOfStock, piping, platforms, raise, start } from "./start.js";

const WITHHELD = "The request could not be completed.";

class User {
  name = "<Łucja>";
  @Exclude() password = "hidden";
  constructor(readonly nick: unknown) {}
  @Expose() get initial() {
    return this.name[1];
  }
}

const file = () => new StreamableFile(Buffer.from("bytes"), { type: "text/csv" });
const later = (handler) => () => nextTimers().then(handler);
const both = (value) => [() => value, () => ok(value)];

/** For each name, the plain handler and the one with results. Each gets the response. */
const VALUES = {
  object: both({ id: 1, token: "a<b", at: new Date(0) }),
  text: both("<b>hi</b>"),
  number: both(0),
  null: both(null),
  nothing: both(undefined),
  entity: [
    () => [new User("lu"), new User(null)],
    () => ok([new User(some("lu")), new User(none)]),
  ],
  async: [later(() => ({ id: 1 })), () => ok(some({ id: 1 })).toAsync()],
  observable: [() => of(1, { id: 2 }), () => ok(of(1, { id: 2 }))],
  file: [file, () => ok(file())],
  created: [
    (response) => (response.status(201).header("location", "/1"), "<b>"),
    () => ok(created("<b>", "/1")),
  ],
  part: [
    (response) => (response.status(206).header("content-range", "bytes 0-4/9"), file()),
    () => ok(reply(file(), { status: 206, headers: { "content-range": "bytes 0-4/9" } })),
  ],
  missing: [
    () => raise(new NotFoundException("No order")),
    () => err(new NotFoundError("No order")),
  ],
  conflict: [
    () => raise(new ConflictException("Taken")),
    () => raise(toException(new ConflictError("Taken"))),
  ],
  down: [
    () => raise(new ServiceUnavailableException(WITHHELD)),
    () => err(new UnavailableError("secret")),
  ],
  own: [() => raise(new HttpException({ left: 2 }, 422)), () => err(new OutOfStock({ left: 2 }))],
  returned: [
    () => raise(new BadRequestException(["a"])),
    () => err(new BadRequestException(["a"])),
  ],
  bug: [() => raise(new TypeError("secret")), () => raise(new TypeError("secret"))],
};

const EVENTS = {
  events: [() => of({ data: { id: 1 } }, "b"), () => ok(of({ data: { id: some(1) } }, ok("b")))],
  slow: [later(() => of("a")), later(() => ok(of("a")))],
  forbidden: [
    later(() => raise(new ForbiddenException("No"))),
    later(() => err(new ForbiddenError("No"))),
  ],
  midway: [
    () => concat(of("a"), eventReceived.pipe(map(() => raise(new ConflictException("Taken"))))),
    () => concat(of("a"), eventReceived.pipe(map(() => err(new ConflictError("Taken"))))),
  ],
  atOnce: [
    () => throwError(() => new ConflictException("Taken")),
    () => of(err(new ConflictError("Taken"))),
  ],
};

const [PLAIN, RESULTS] = [0, 1];

function controllerOf(style) {
  const succeed = style === PLAIN ? (value) => value : ok;
  const refuse = VALUES.conflict[style];
  @Controller()
  class Twin {
    @Get("value/:name") value(@Param("name") name: string, @Res({ passthrough: true }) response) {
      return VALUES[name][style](response);
    }
    @Sse("events/:name") events(@Param("name") name: string) {
      return EVENTS[name][style]();
    }
    @Post("echo") echo(@Body() body, ...others) {
      return succeed({ body, others });
    }
    @Post("quiet") @HttpCode(204) quiet() {
      return succeed({ id: 1 });
    }
    @Get("csv") @Header("content-type", "text/csv") csv() {
      return succeed("a,b");
    }
    @Get("go") @Redirect("/default") go() {
      return succeed({ url: "/there" });
    }
    @Get("number/:id") number(@Param("id", ParseIntPipe) id: number) {
      return succeed(id);
    }
    @Get("guarded") @UseGuards({ canActivate: () => false }) guarded() {}
    @Get("refused/guard") @UseGuards({ canActivate: refuse }) byGuard() {}
    @Get("refused/interceptor") @UseInterceptors({ intercept: refuse }) byInterceptor() {}
    @Sse("refused/pipe/:id") byPipe(@Param("id", { transform: refuse }) id: string) {
      return of(id);
    }
    @Get("self") self(@Res() response) {
      response.status(202).send("own");
    }
  }
  return Twin;
}

const JSON_TYPE = { "content-type": "application/json" };
const REQUESTS = [
  ...Object.keys(VALUES).map((name) => [`/value/${name}`]),
  ...Object.keys(EVENTS).map((name) => [`/events/${name}`]),
  ...["/csv", "/go", "/number/1", "/number/x", "/guarded", "/self", "/nowhere"].map((path) => [
    path,
  ]),
  ...["guard", "interceptor", "pipe/1"].map((step) => [`/refused/${step}`]),
  // A second time, for a cache.
  ["/value/text"],
  ["/value/entity"],
  ["/value/created"],
  ["/value/object", { method: "HEAD" }],
  ["/value/object", { headers: { "if-none-match": "*", "cache-control": "max-age=0" } }],
  ["/echo", { json: { id: 1 } }],
  ["/echo", { method: "POST", headers: JSON_TYPE, body: "{" }],
  ["/quiet", { method: "POST" }],
];

const provide = (provide, useClass) => ({ providers: [{ provide, useClass }] });

@Catch()
class Everything {
  catch(exception, host) {
    const body = { type: exception.constructor.name, said: exception.getResponse?.() };
    host
      .switchToHttp()
      .getResponse()
      .status(exception.getStatus?.() ?? 500)
      .send(body);
  }
}
@Catch(NotFoundException)
class OnlyNotFound extends Everything {}

/** What Fastify has in place of Express's settings. */
const tuneFastify = (fastify) => {
  fastify.setReplySerializer((body) => JSON.stringify(body, ["id", "message"], 1));
  fastify.addHook(
    "onSend",
    async (_, response, body) => void response.header("etag", `"${body?.length}"`),
  );
};
const tuneExpress = (express) => {
  express.set("json replacer", (key, value) => (key === "token" ? undefined : value));
  express.set("json spaces", 2).set("json escape", true).set("etag", "strong");
  const { json } = express.response;
  express.response.json = function (body) {
    return json.call(this, { wrapped: body });
  };
};

const SETUPS = {
  "no filter": {},
  "the platform's JSON and ETag settings": {
    prepare(app) {
      const instance = app.getHttpAdapter().getInstance();
      (instance.addHook ? tuneFastify : tuneExpress)(instance);
    },
  },
  "a class serialiser": provide(APP_INTERCEPTOR, ClassSerializerInterceptor),
  "an envelope": {
    prepare: (app) =>
      void app.useGlobalInterceptors(
        piping(map((data) => (data instanceof StreamableFile ? data : { data }))),
      ),
  },
  "a cache": { imports: [CacheModule.register()], ...provide(APP_INTERCEPTOR, CacheInterceptor) },
  "a filter for everything": provide(APP_FILTER, Everything),
  "a filter for one class": provide(APP_FILTER, OnlyNotFound),
};

async function answersOf(Adapter, style, setup, options) {
  const { send } = await start(Adapter, { controllers: [controllerOf(style)], ...setup, options });
  const answers = [];
  for (const [path, init] of REQUESTS) {
    const { status, headers, text } = await send(path, init);
    answers.push({ path, status, headers: { ...headers, date: undefined }, text });
  }
  return answers;
}

describe.each(platforms)("on %s", (_, Adapter) => {
  test.each(Object.entries(SETUPS))("with %s, callers notice nothing", async (_, setup) => {
    const toException = (error) =>
      error instanceof OutOfStock ? new HttpException(error.data, 422) : undefined;
    const plain = await answersOf(Adapter, PLAIN, setup, false);
    expect(await answersOf(Adapter, RESULTS, setup, { delegate: true, toException })).toEqual(
      plain,
    );

    // Without delegate, handlers that return no result differ only in the body of an error.
    const butErrorBodies = (answer) =>
      answer.status < 400 ? answer : [answer.path, answer.status];
    const ordinary = await answersOf(Adapter, PLAIN, setup, {});
    expect(ordinary.map(butErrorBodies)).toEqual(plain.map(butErrorBodies));
  });

  describe("an app that delegates", () => {
    async function answerOf(result, options?) {
      const caught = [];
      @Controller()
      class Only {
        @Get() find() {
          return result;
        }
      }
      const watching = {
        intercept: (_, next) => next.handle().pipe(tap({ error: (error) => caught.push(error) })),
      };
      const prepare = (app) => void app.useGlobalInterceptors(watching);
      const { send, logs } = await start(Adapter, {
        controllers: [Only],
        prepare,
        options: { delegate: true, ...options },
      });
      return { ...(await send("/")), logs, exception: caught[0] };
    }

    test("throws an exception with the problem's code, data and status", async () => {
      const error = new OutOfStock({ left: 2 });
      const { exception, logs } = await answerOf(err(error), { statusByKind: { conflict: 400 } });
      expect(exception).toBeInstanceOf(BadRequestException);
      expect(exception).toMatchObject({
        code: "Stock.OutOfStock",
        data: { left: 2 },
        cause: error,
      });
      expect(logs).toEqual([]);
    });

    test("sends the problem's headers", async () => {
      expect(
        await answerOf(err(new RateLimitedError("Slow", { retryAfterMs: 1500 }))),
      ).toMatchObject({
        headers: { "retry-after": "2" },
        text: '{"message":"Slow","error":"Too Many Requests","statusCode":429}',
      });
      const { headers, exception } = await answerOf(err(new UnauthorizedError()));
      expect([headers["www-authenticate"], exception]).toEqual([
        "Bearer",
        expect.any(UnauthorizedException),
      ]);
    });

    test("lists the issues of a ValidationError, as ValidationPipe does", async () => {
      const { body } = await answerOf(
        err(new ValidationError([{ path: ["a"], message: "Too short" }])),
      );
      expect(body).toMatchObject({ statusCode: 422, message: ["Too short"] });
    });

    test.each([
      ["a server failure", new UnavailableError("secret"), 503],
      ["a bare exception", new Error("secret"), 500],
    ])("withholds and logs %s", async (_, error, statusCode) => {
      const { body, logs, exception } = await answerOf(err(error));
      expect(body).toMatchObject({ statusCode, message: WITHHELD });
      expect(JSON.stringify(exception)).not.toContain("secret");
      expect(logs).toEqual([expect.stringMatching(/GET \/ failed with 50.*secret/)]);
    });

    test("answers none with a 404, and sends rawReply and unchanged", async () => {
      expect((await answerOf(ok(none))).body).toMatchObject({ statusCode: 404 });
      expect(await answerOf(ok(rawReply("a,b", { status: 203 })))).toMatchObject({
        status: 203,
        text: "a,b",
      });
      expect((await answerOf(ok(unchanged()))).status).toBe(204);
    });
  });
});
