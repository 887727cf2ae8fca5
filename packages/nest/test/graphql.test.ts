import { ApolloDriver } from "@nestjs/apollo";
import { Catch, Scope, UseFilters, UseGuards } from "@nestjs/common";
import {
  Args,
  Field,
  GraphQLModule,
  ObjectType,
  Parent,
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
  listed: () => ok(["a", new UnavailableError("secret"), err(new OutOfStock({ left: 2 }))]),
  ownList: () => ["a", new Error("Shown")],
  held: () => ok({ id: some("1"), stock: ok(2), gift: err(new OutOfStock({ left: 2 })) }),
  refused: () => err(new OutOfStock({ left: 2 })),
  down: async () => err(new UnavailableError("secret")),
};

@ObjectType()
class Order {
  @Field(() => String, { nullable: true }) id: string;
  @Field(() => String, { nullable: true }) gift: string;
}

@Resolver(() => Order)
class Orders {
  @Query(() => Order, { nullable: true }) order(@Args("as") name: string) {
    return OUTCOMES[name]({ id: "1" });
  }
  @Query(() => [String], { nullable: "items" }) tags(@Args("as") name: string) {
    return OUTCOMES[name]();
  }
  @Query(() => String) @UseGuards({ canActivate: OUTCOMES.down }) guarded() {
    return "secret";
  }
  @ResolveField(() => Number) stock(@Parent() { stock }) {
    return stock.map((count) => count * 10);
  }
  @ResolveField(() => String, { nullable: true }) note(@Args("as") name: string) {
    return OUTCOMES[name]("Fragile");
  }
}

describe.each([[[]], [["interceptors"]]])(
  "with %j for field resolvers",
  (fieldResolverEnhancers) => {
    async function serve(options?) {
      const graphql = GraphQLModule.forRoot({
        driver: ApolloDriver,
        autoSchemaFile: true,
        fieldResolverEnhancers,
      });
      const { send, logs } = await start(ExpressAdapter, {
        imports: [graphql],
        providers: [Orders],
        options,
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

    test("an error in a success's list fails that item alone", async () => {
      const { ask, logs } = await serve();
      const { body } = await ask(`{ tags(as: "listed") own: tags(as: "ownList") }`);
      expect(body.data).toEqual({ tags: ["a", null, null], own: ["a", null] });
      expect(body.errors.map(({ message }) => message).sort()).toEqual([
        "Only 2 left",
        "Shown",
        "The request could not be completed.",
      ]);
      expect(logs).toEqual([expect.stringMatching(/Query.tags failed with 503.*secret/)]);
    });

    test("a property is opened by its field, and reaches a field resolver as it is", async () => {
      const { ask } = await serve();
      expect((await ask(`{ order(as: "held") { id stock gift } }`)).body).toMatchObject({
        data: { order: { id: "1", stock: 20, gift: null } },
        errors: [{ message: "Only 2 left", path: ["order", "gift"] }],
      });
    });

    test("an app that delegates gets Nest's error for an HttpException", async () => {
      const { ask } = await serve({ delegate: true });
      const query = `{ a: order(as: "refused") { id } order(as: "found") { note(as: "refused") } }`;
      const error = { extensions: { originalError: { statusCode: 409, message: "Only 2 left" } } };
      expect((await ask(query)).body.errors).toMatchObject([error, error]);
    });

    test.each([false, true])("a guard's failure is withheld (delegate: %s)", async (delegate) => {
      const { ask, logs } = await serve({ delegate });
      const { body, text } = await ask("{ guarded }");
      expect(body.errors).toMatchObject([{ message: "The request could not be completed." }]);
      expect(text).not.toContain("secret");
      expect(logs).toContainEqual(expect.stringMatching(/Orders.guarded failed with 503.*secret/));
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

test.each([
  ["GraphQL's default resolver", undefined, "1"],
  [
    "the app's own",
    (order, _, __, { fieldName }) => (fieldName === "id" ? "#1" : order[fieldName]),
    "#1",
  ],
])("a schema's fields without resolvers are opened after %s", async (_, fieldResolver, id) => {
  const graphql = GraphQLModule.forRoot({
    driver: ApolloDriver,
    typeDefs: "type Query { order: Order } type Order { id: String, gift: String }",
    resolvers: { Query: { order: () => ok({ id: () => "1", gift: new Error("secret") }) } },
    fieldResolver,
  });
  const { send } = await start(ExpressAdapter, { imports: [graphql] });
  const { body, text } = await send("/graphql", { json: { query: "{ order { id gift } }" } });
  expect(body).toMatchObject({
    data: { order: { id, gift: null } },
    errors: [{ extensions: { status: 500 } }],
  });
  expect(text).not.toContain("secret");
});

async function errorsOf(query, providers, fieldResolverEnhancers = []) {
  const options = { driver: ApolloDriver, autoSchemaFile: true, fieldResolverEnhancers };
  const imports = [GraphQLModule.forRoot(options)];
  const { send } = await start(ExpressAdapter, { imports, providers });
  const { body } = await send("/graphql", { json: { query } });
  return Object.fromEntries(body.errors.map(({ path, message }) => [path.at(-1), message]));
}

test.each([
  ["a factory", { useFactory: () => new Orders() }],
  ["a value", { useValue: new Orders() }],
  ["a request-scoped class", { useClass: Orders, scope: Scope.REQUEST }],
])("a resolver that is %s under a string token fails as any other", async (_, provider) => {
  const query = `{ a: order(as: "refused") { id } order(as: "found") { note(as: "down") } }`;
  expect(await errorsOf(query, [{ provide: "orders", ...provider }])).toEqual({
    a: "Only 2 left",
    note: "The request could not be completed.",
  });
});

@Catch()
class Returning {
  catch(exception) {
    return exception;
  }
}

@ObjectType()
class Parcel {
  @Field(() => String, { nullable: true }) promised: string;
}

@Resolver(() => Parcel)
class Parcels {
  @Query(() => Parcel) parcel() {
    return ok({ held: new Error("secret"), promised: Promise.resolve(new Error("secret")) });
  }
  @ResolveField(() => String, { nullable: true }) @UseFilters(Returning) filtered() {
    return OUTCOMES.refused();
  }
  @ResolveField(() => String, { nullable: true }) own(@Parent() _parcel) {
    return new Error("Shown");
  }
  @ResolveField(() => String, { nullable: true }) held(@Parent() { held }) {
    return held;
  }
}

test("under a success, the error of a field's resolver or filter is not withheld", async () => {
  const query = "{ parcel { filtered own held promised } }";
  expect(await errorsOf(query, [Parcels], ["filters"])).toEqual({
    filtered: "Only 2 left",
    own: "Shown",
    held: "The request could not be completed.",
    promised: "The request could not be completed.",
  });
});
