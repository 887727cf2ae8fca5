// A marked secret, in every private place and every container, is sent through every exit.
import { inspect } from "node:util";
import { defineError, describeError, err, ok, Result } from "@turnout/core";
import { createFetchHandler, reply, toPlain, toResponse } from "@turnout/core/http";
import { toPublic } from "@turnout/core/integration";
import { defineContract, media } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { recordEvent, recordProblem, recordResult, withSpanSync } from "@turnout/otel";
import { logEvents, logProblems, logResult, serializeError } from "@turnout/pino";
import { pino } from "pino";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { canaries, CANARY, SECRET, TOKEN } from "../../../packages/core/test/canary.js";
import { registerSdk } from "../../../packages/otel/test/sdk.js";
import { delegating } from "../test/delegating.js";
import { throwing } from "../test/errors.js";
import { serve } from "../test/serve.js";

class Public extends defineError("Canary.Public", { kind: "conflict", message: () => "Taken" }) {}

const onError = () => {};
const everything = (value) => inspect(value, { depth: null, maxArrayLength: null });

/** The names of the canaries that come out. Some must also get through, or nothing was tried. */
async function leaksOf(exit, mark = CANARY, sign = /could not be completed/) {
  const outputs = [];
  for (const [name, make] of canaries()) outputs.push([name, await exit(make())]);
  expect(outputs.filter(([, text]) => sign.test(text)).length).toBeGreaterThan(20);
  return outputs.filter(([, text]) => text.match(mark)).map(([name]) => name);
}

/** The ways in which a handler can have a value on its hands. */
const ways = Object.entries({
  "a success": (value) => () => ok(value),
  "a reply": (value) => () => ok(reply({ value }, { status: 201 })),
  "a failure": (value) => () => err(value),
  "a public error's data": (value) => () => err(new Public({ value })),
  "a throw": throwing,
});

describe.each(ways)("%s", (_, handlerOf) => {
  test.each(["Express 5", "Fastify 5"])("on %s", async (framework) => {
    let handler;
    const { send } = await serve(framework, { handlers: { "GET /": () => handler() } });
    const exit = async (value) => {
      handler = handlerOf(value);
      const { headers, text } = await send("/");
      return JSON.stringify(headers) + text;
    };
    expect(await leaksOf(exit)).toEqual([]);
  });

  // A throw is not touched, so what becomes of it is the app's own affair.
  test.each(handlerOf === throwing ? [] : ["Express 5", "Fastify 5"])(
    "delegated to %s",
    async (framework) => {
      let handler;
      const { send } = await delegating[framework](() => handler());
      const exit = async (value) => {
        handler = handlerOf(value);
        return (await send("/")).text;
      };
      // The default error pages have no data, so there the sign is the error's message.
      expect(await leaksOf(exit, CANARY, /could not be completed|Taken/)).toEqual([]);
    },
  );

  test("through toResponse", async () => {
    const exit = async (value) =>
      (await toResponse(Promise.resolve().then(handlerOf(value)), { onError })).text();
    expect(await leaksOf(exit)).toEqual([]);
  });
});

test("toPlain, for a serialiser that reads members, maps and sets", async () => {
  const exit = (value) => everything(toPlain(ok(value), { onError }));
  expect(await leaksOf(exit)).toEqual([]);
});

describe("a serialiser of the app's own", () => {
  const withhold = () => "could not be completed";
  const jsonOf = (value, replacer) =>
    Result.try(() => JSON.stringify(value, replacer)).unwrapOr("It has a cycle");

  test("that writes maps and sets", async () => {
    const replacer = (_key, value) =>
      value instanceof Map || value instanceof Set ? [...value] : value;
    expect(await leaksOf((value) => jsonOf(toPublic(value, withhold), replacer))).toEqual([]);
  });

  test("that reads an instance's members, or its toJSON", async () => {
    const exit = (value) => {
      const withheld = toPublic(value, withhold, "instances");
      return everything(withheld) + jsonOf(withheld);
    };
    expect(await leaksOf(exit)).toEqual([]);
  });
});

test("a contract's events", async () => {
  let data;
  const contract = defineContract({
    anonymous: true,
    endpoints: { getFeed: { path: "/feed", output: media.events(z.unknown()) } },
  });
  async function* events() {
    yield { data };
  }
  const routes = implement(contract, { handlers: { getFeed: () => ok(events()) } });
  const handler = createFetchHandler(routes, { onError });
  const exit = async (value) => {
    data = value;
    const response = await handler(new Request("http://shop.test/feed"));
    return response.text().catch((error) => everything(error));
  };
  expect(await leaksOf(exit)).toEqual([]);
});

describe("a token stays out of what operators see, which has the server's messages", () => {
  const errorsWith = (value) => [
    value,
    new Public({ value }, { cause: value, context: { value } }),
    new Error(SECRET, { cause: value }),
  ];
  const eventWith = (value, error) => ({
    type: "canary.sent",
    name: "canary",
    level: "error",
    fields: { value },
    error,
  });

  test("pino", async () => {
    const exit = (value) => {
      let lines = "";
      const stream = { write: (line) => (lines += line) };
      const logger = pino({ level: "debug", serializers: { err: serializeError } }, stream);
      logResult(logger, "canary")(ok(value).withMetadata({ value }));
      for (const error of errorsWith(value)) {
        logger.error({ err: error });
        logResult(logger, "canary")(err(error));
        logProblems(logger)(error, { problem: { status: 500 } });
        logEvents(logger)(eventWith(value, error));
      }
      return lines;
    };
    expect(await leaksOf(exit, TOKEN, new RegExp(SECRET))).toEqual([]);
  });

  test("OpenTelemetry", async () => {
    const { spans } = registerSdk();
    const exit = (value) => {
      for (const error of errorsWith(value)) {
        void withSpanSync("canary", () => {
          recordProblem(error);
          recordEvent(eventWith(value, error));
          recordResult(ok(value).withMetadata({ value }));
          return err(error);
        });
      }
      const recorded = spans().splice(0);
      return everything(
        recorded.map(({ attributes, events, status }) => [attributes, events, status]),
      );
    };
    expect(await leaksOf(exit, TOKEN, new RegExp(SECRET))).toEqual([]);
  });

  test("the console", async () => {
    const exit = (value) => errorsWith(value).map(describeError).join();
    expect(await leaksOf(exit, TOKEN, new RegExp(SECRET))).toEqual([]);
  });
});
