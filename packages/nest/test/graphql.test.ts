import { ApolloDriver } from "@nestjs/apollo";
import {
  Args,
  Field,
  GraphQLModule,
  ObjectType,
  Query,
  ResolveField,
  Resolver,
} from "@nestjs/graphql";
import { ExpressAdapter } from "@nestjs/platform-express";
import { err, none, ok, some, UnavailableError } from "@turnout/core";
import { describe, expect, test } from "vitest";
import { OutOfStock, start } from "./start.js";

const OUTCOMES = {
  found: (value) => ok(value).toAsync(),
  none: () => ok(none),
  bareSome: (value) => some(value),
  bareNone: () => none,
  nested: () => ok(err(new UnavailableError("secret"))),
  refused: () => err(new OutOfStock({ left: 2 })),
  down: async () => err(new UnavailableError("secret")),
};

@ObjectType()
class Order {
  @Field(() => String, { nullable: true }) id: string;
}

@Resolver(() => Order)
class Orders {
  @Query(() => Order, { nullable: true }) order(@Args("as") name: string) {
    return OUTCOMES[name]({ id: "1" });
  }
  @ResolveField(() => String, { nullable: true }) note(@Args("as") name: string) {
    return OUTCOMES[name]("Fragile");
  }
}

describe.each([[[]], [["interceptors"]]])(
  "with %j for field resolvers",
  (fieldResolverEnhancers) => {
    async function serve() {
      const graphql = GraphQLModule.forRoot({
        driver: ApolloDriver,
        autoSchemaFile: true,
        fieldResolverEnhancers,
      });
      const { send, logs } = await start(ExpressAdapter, {
        imports: [graphql],
        providers: [Orders],
      });
      return { logs, ask: (query) => send("/graphql", { json: { query } }) };
    }

    test("a success is its value, and none is null", async () => {
      const { ask } = await serve();
      const query = `{ a: order(as: "found") { id b: note(as: "found") c: note(as: "none") } d: order(as: "none") { id } }`;
      expect((await ask(query)).body).toEqual({
        data: { a: { id: "1", b: "Fragile", c: null }, d: null },
      });
    });

    test("an option needs no result around it", async () => {
      const { ask } = await serve();
      const query = `{ a: order(as: "bareSome") { id b: note(as: "bareSome") c: note(as: "bareNone") } d: order(as: "bareNone") { id } }`;
      expect((await ask(query)).body).toEqual({
        data: { a: { id: "1", b: "Fragile", c: null }, d: null },
      });
    });

    describe.each([
      ["a query", (name) => `{ order(as: "${name}") { id } }`],
      ["a field", (name) => `{ order(as: "found") { note(as: "${name}") } }`],
    ])("a failure of %s", (_, queryOf) => {
      test("is an error with its code and data", async () => {
        const { ask, logs } = await serve();
        expect((await ask(queryOf("refused"))).body.errors).toMatchObject([
          {
            message: "Only 2 left",
            extensions: { code: "Stock.OutOfStock", status: 409, data: { left: 2 } },
          },
        ]);
        expect(logs).toEqual([]);
      });

      test.each(["down", "nested"])("is withheld and logged if the server's (%s)", async (name) => {
        const { ask, logs } = await serve();
        const { body, text } = await ask(queryOf(name));
        expect(body.errors).toMatchObject([{ extensions: { code: "Unavailable" } }]);
        expect(text).not.toContain("secret");
        expect(logs).toEqual([expect.stringMatching(/failed with 503.*secret/)]);
      });
    });
  },
);
