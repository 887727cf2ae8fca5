import { CACHE_MANAGER, CacheInterceptor, CacheModule, CacheTTL } from "@nestjs/cache-manager";
import {
  Controller,
  Get,
  Param,
  Redirect,
  Render,
  Res,
  StreamableFile,
  UseInterceptors,
} from "@nestjs/common";
import { ExpressAdapter } from "@nestjs/platform-express";
import { ok } from "@turnout/core";
import { rawReply, reply } from "@turnout/core/http";
import { ResultOptions } from "@turnout/nest";
import { Keyv } from "keyv";
import { map } from "rxjs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { piping, platforms, raise, start } from "./start.js";

const PART = { status: 206, headers: { "content-range": "bytes 0-4/9", "set-cookie": "b=2" } };
const file = () => new StreamableFile(Buffer.from("bytes"));

@Controller()
class Replies {
  @Get("file") file(@Res({ passthrough: true }) response) {
    response.header("set-cookie", "a=1");
    return ok(reply(file(), PART));
  }
  @Get("exported") @UseInterceptors(piping(map(file))) exported() {
    return ok(reply([], PART));
  }
  @Get("moved") @Redirect("/default") moved() {
    return ok(reply(undefined, { status: 308, headers: { location: "/there", "x-why": "moved" } }));
  }
  @Get("raw") @Redirect("/default") raw() {
    return ok(rawReply("text"));
  }
  @Get("late") late(@Res() response) {
    response.send("own");
    return ok(reply(1, PART));
  }
  @Get("page") @Render("page") page() {
    return ok(reply({ id: 1 }, { status: 203, headers: { "x-why": "page" } }));
  }
}

describe.each(platforms)("on %s", (_, Adapter) => {
  test("a reply keeps its status and headers around what Nest sends", async () => {
    const { send } = await start(Adapter, { controllers: [Replies] });
    for (const path of ["/file", "/exported"]) {
      expect(await send(path)).toMatchObject({ ...PART, text: "bytes" });
    }
    expect(await send("/moved")).toMatchObject({
      status: 308,
      headers: { location: "/there", "x-why": "moved" },
    });
  });

  test("a reply's cookie is added to the earlier ones", async () => {
    const { origin } = await start(Adapter, { controllers: [Replies] });
    expect((await fetch(`${origin}/file`)).headers.getSetCookie()).toEqual(["a=1", "b=2"]);
  });

  test("a reply that cannot be sent is logged", async () => {
    const { send, logs } = await start(Adapter, { controllers: [Replies] });
    expect([(await send("/raw")).status, (await send("/late")).text]).toEqual([500, "own"]);
    expect(logs).toEqual([
      expect.stringMatching("no rawReply"),
      expect.stringMatching("has begun"),
    ]);
  });

  describe("a hit of CacheInterceptor", () => {
    const VALUES = {
      text: () => ok("<b>hi</b>"),
      number: () => ok(7),
      object: () => ok({ id: 1 }),
      reply: () => ok(reply({ id: 1 }, { status: 203, headers: { etag: '"v1"' } })),
      plain: () => "<b>hi</b>",
      cookie: () => ok(reply(1, { headers: { "set-cookie": "session=1" } })),
    };
    class OwnCache extends CacheInterceptor {
      #prefix = "own:";
      trackBy(context) {
        return this.#prefix + super.trackBy(context);
      }
    }

    /** Two apps on one store, so that the second has seen no result when it gets a hit. */
    async function missAndHit(path, store = new Keyv(), between?) {
      const stores = [store];
      const answers = [];
      while (answers.length < 2) {
        @Controller()
        @UseInterceptors(OwnCache)
        @CacheTTL(60_000)
        class Cached {
          @Get("status") @ResultOptions({ successStatus: 203 }) status() {
            return ok({ id: 1 });
          }
          @Get(":name") find(@Param("name") name: string) {
            return VALUES[name]();
          }
        }
        const imports = [CacheModule.register({ stores })];
        const { send } = await start(Adapter, { controllers: [Cached], imports });
        const { headers, ...answer } = await send(path);
        expect(headers["x-cache"]).toBe(["MISS", "HIT"][answers.length]);
        answers.push({ ...answer, headers: { ...headers, date: "", "x-cache": "" } });
        if (answers.length === 1) await between?.();
      }
      return answers;
    }

    test.each(["text", "number", "object", "reply", "plain", "status"])(
      "is the same as the miss (%s)",
      async (name) => {
        const [miss, hit] = await missAndHit(`/${name}`);
        expect(hit).toEqual(miss);
      },
    );

    test("leaves the bare value under the app's key, and the rest for as long", async () => {
      vi.useFakeTimers({ toFake: ["Date"] });
      onTestFinished(() => void vi.useRealTimers());
      const store = new Keyv();
      await missAndHit("/reply", store);
      expect(await store.get("own:/reply")).toEqual({ id: 1 });
      const { expires } = await store.getRaw("turnout:reply/1:own:/reply");
      expect(expires).toBe((await store.getRaw("own:/reply")).expires);
    });

    test("has no ETag of a value that another process has replaced", async () => {
      const store = new Keyv();
      const [, hit] = await missAndHit("/reply", store, () => store.set("own:/reply", { id: 2 }));
      expect(hit).toMatchObject({ status: 200, body: { id: 2 } });
      expect(hit.headers.etag).not.toBe('"v1"');
    });

    test("is sent without its reply, and logged, if that cannot be read", async () => {
      const cache = {
        get: async (key) => (key === "/" ? "cached" : raise(new Error("Cache down"))),
      };
      @Controller()
      @UseInterceptors(CacheInterceptor)
      class Cached {
        @Get() find() {}
      }
      const providers = [{ provide: CACHE_MANAGER, useValue: cache }];
      const { send, logs } = await start(Adapter, { controllers: [Cached], providers });
      expect(await send("/")).toMatchObject({ status: 200, text: "cached" });
      expect(logs).toEqual([expect.stringMatching(/cache of GET \/ failed.*Cache down/)]);
    });

    test("repeats no cookie", async () => {
      const answers = await missAndHit("/cookie");
      expect(answers.map(({ headers }) => headers["set-cookie"])).toEqual(["session=1", undefined]);
    });
  });
});

test("a reply keeps its status and headers under @Render", async () => {
  const prepare = (app) => {
    app.getHttpAdapter().getInstance().render = (view, { id }, done) => done(null, `${view} ${id}`);
  };
  const { send } = await start(ExpressAdapter, { controllers: [Replies], prepare });
  expect(await send("/page")).toMatchObject({
    status: 203,
    headers: { "x-why": "page" },
    text: "page 1",
  });
});
