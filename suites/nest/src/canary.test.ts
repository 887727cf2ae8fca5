// Each private error, in each container, through each way out of a Nest app.
import { createRequire } from "node:module";
import { ApolloDriver } from "@nestjs/apollo";
import {
  ClassSerializerInterceptor,
  Controller,
  Get,
  Param,
  Sse,
  UseInterceptors,
} from "@nestjs/common";
import {
  Args,
  Field,
  GraphQLModule,
  ObjectType,
  Query,
  ResolveField,
  Resolver,
} from "@nestjs/graphql";
import { ClientProxyFactory, MessagePattern } from "@nestjs/microservices";
import { ExpressAdapter } from "@nestjs/platform-express";
import { err, ok, some } from "@turnout/core";
import { Exclude } from "class-transformer";

import { concat, delay, firstValueFrom, of } from "rxjs";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  CANARY,
  canaries,
  privateErrors,
  SECRET,
  TOKEN,
} from "../../../packages/core/test/canary.js";
import { platforms, start } from "../../../packages/nest/test/start.js";

const VALUES = [...Object.entries(privateErrors), ...canaries()];
const OUTCOMES = [
  ...VALUES.map(([name, make]) => [name, () => ok(make())]),
  ...Object.entries(privateErrors).map(([name, make]) => [`${name}, returned`, () => err(make())]),
];
const outcomeAt = (index) => OUTCOMES[index][1]();

const MODES = [
  ["with problems", {}],
  ["delegating", { delegate: true }],
];

/** Asks for each outcome, and checks what came back. `sign` shows that the exit was reached. */
async function expectNoLeak(ask, logs, sign) {
  const texts = [];
  for (let from = 0; from < OUTCOMES.length; from += 25) {
    const batch = OUTCOMES.slice(from, from + 25).map((_, offset) => ask(from + offset));
    texts.push(...(await Promise.all(batch)));
  }
  expect(OUTCOMES.filter((_, index) => CANARY.test(texts[index])).map(([name]) => name)).toEqual(
    [],
  );
  expect(logs.filter((line) => line.includes(TOKEN))).toEqual([]);
  expect(texts.join()).toMatch(sign);
}

@Controller()
class Exits {
  @Get("json/:index") json(@Param("index") index: string) {
    return outcomeAt(index);
  }
  @Get("serialised/:index")
  @UseInterceptors(ClassSerializerInterceptor)
  serialised(@Param("index") index: string) {
    return outcomeAt(index);
  }
  @Sse("event/:index") event(@Param("index") index: string) {
    const outcome = outcomeAt(index).map((data) => ({ data }));
    return concat(of({ data: "first" }), of(outcome).pipe(delay(1)));
  }
  @Sse("stream/:index") stream(@Param("index") index: string) {
    return outcomeAt(index).map((data) => of({ data }));
  }
  @MessagePattern("ask") message(index: number) {
    return outcomeAt(index);
  }
}

// The copy that Nest loads. Vitest would import the ES module, which is another.
const { GraphQLScalarType } = createRequire(import.meta.url)("graphql");
const Json = new GraphQLScalarType({ name: "Json" });

@ObjectType()
class Parcel {
  @Field(() => String, { nullable: true }) text: unknown;
  @Field(() => Json, { nullable: true }) json: unknown;
  @Field(() => [String], { nullable: "itemsAndList" }) list: unknown;
}

const parcelAt = (index) =>
  outcomeAt(index).map((held) => ({ index, text: held, json: held, list: ["first", held] }));

@Resolver(() => Parcel)
class Parcels {
  @Query(() => Json, { nullable: true }) json(@Args("index") index: number) {
    return outcomeAt(index);
  }
  @Query(() => [String], { nullable: "itemsAndList" }) list(@Args("index") index: number) {
    return outcomeAt(index).map((held) => ["first", held, Promise.resolve(held)]);
  }
  @Query(() => Parcel, { nullable: true }) parcel(@Args("index") index: number) {
    return parcelAt(index);
  }
  @Query(() => Parcel, { nullable: true })
  @UseInterceptors(ClassSerializerInterceptor)
  serialised(@Args("index") index: number) {
    return parcelAt(index);
  }
  @ResolveField(() => String, { nullable: true }) resolved(@Args("index") index: number) {
    return outcomeAt(index);
  }
}

describe.each(MODES)("%s", (_, options) => {
  test.each(platforms)("nothing private leaves over HTTP on %s", async (_, Adapter) => {
    const { send, logs } = await start(Adapter, { controllers: [Exits], options });
    for (const exit of ["json", "serialised", "event", "stream"]) {
      const ask = (index) => send(`/${exit}/${index}`).then((answer) => JSON.stringify(answer));
      await expectNoLeak(ask, logs, /held.*No order/);
    }
  });

  test("nothing private leaves in a microservice's reply", async () => {
    let service;
    const prepare = async (app) => {
      service = app.connectMicroservice({ options: { host: "127.0.0.1", port: 0 } });
      await app.startAllMicroservices();
    };
    const { logs } = await start(ExpressAdapter, { controllers: [Exits], options, prepare });
    const { port } = service.unwrap().address();
    const client = ClientProxyFactory.create({ options: { host: "127.0.0.1", port } });
    onTestFinished(() => client.close());
    // Nest's transport throws where nobody catches it, if a reply is circular.
    const ask = async (index) =>
      OUTCOMES[index][0].includes("cycle")
        ? ""
        : firstValueFrom(client.send("ask", index)).then(JSON.stringify, JSON.stringify);
    await expectNoLeak(ask, logs, /held.*No order/);
  });

  test("nothing private leaves through GraphQL", async () => {
    const imports = [GraphQLModule.forRoot({ driver: ApolloDriver, autoSchemaFile: true })];
    const { send, logs } = await start(ExpressAdapter, { imports, providers: [Parcels], options });
    const query = `query ($i: Float!) {
      json(index: $i)
      list(index: $i)
      parcel(index: $i) { text json list resolved(index: $i) }
      serialised(index: $i) { text json list }
    }`;
    const ask = async (i) => (await send("/graphql", { json: { query, variables: { i } } })).text;
    await expectNoLeak(ask, logs, /"list":\["first",null,null\]/);
  });

  describe.each(platforms)("ClassSerializerInterceptor on %s", (_, Adapter) => {
    class User {
      name = "Ada";
      @Exclude() password = SECRET;
      @Exclude() team;
      toJSON() {
        return { ...this };
      }
    }
    const user = (members) => Object.assign(new User(), members);
    const member = () => {
      const ada = user({ team: {} });
      return (ada.team.lead = ada);
    };

    test.each([
      ["an option", () => user({ nick: some("ada") }), { name: "Ada", nick: "ada" }],
      ["a back reference", member, { name: "Ada" }],
      ["an option around it", () => ({ by: [some(user())] }), { by: [{ name: "Ada" }] }],
    ])("leaves out the password of an entity with toJSON and %s", async (_, make, shape) => {
      @Controller()
      @UseInterceptors(ClassSerializerInterceptor)
      class Users {
        @Get() find() {
          return ok(make());
        }
      }
      const { send } = await start(Adapter, { controllers: [Users], options });
      const { body } = await send("/");
      expect(body).toEqual(shape);
    });
  });
});
