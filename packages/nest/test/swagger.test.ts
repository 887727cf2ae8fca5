import { Controller, Get, Post } from "@nestjs/common";
import { ExpressAdapter } from "@nestjs/platform-express";
import {
  ApiConflictResponse,
  ApiOkResponse,
  DocumentBuilder,
  SwaggerModule,
} from "@nestjs/swagger";
import {
  ConflictError,
  defineError,
  err,
  UnauthorizedError,
  UnavailableError,
  ValidationError,
} from "@turnout/core";
import { ApiErrors } from "@turnout/nest";
import { expect, test } from "vitest";
import { z } from "zod";
import { OutOfStock, start } from "./start.js";

const Varies = defineError("Varies", { kind: () => "conflict", message: "Varies" });

@Controller()
@ApiErrors(UnauthorizedError)
class Orders {
  @Post()
  @ApiErrors(OutOfStock, ConflictError)
  @ApiErrors(ValidationError, UnavailableError, Varies)
  place() {
    return err(new OutOfStock({ left: 2 }));
  }

  @Get()
  @ApiConflictResponse({ description: "Sold out" })
  @ApiErrors(OutOfStock)
  @ApiOkResponse({ type: String })
  find() {}
}

async function describeApp(options?) {
  const { app, send } = await start(ExpressAdapter, { controllers: [Orders], options });
  const { get, post } = SwaggerModule.createDocument(app, new DocumentBuilder().build()).paths["/"];
  return { send, get: get.responses, post: post.responses };
}
const schemaOf = (response) => response.content["application/problem+json"].schema;

test("lists each error under its status, beside the success", async () => {
  const { post } = await describeApp();
  expect(Object.keys(post)).toEqual(["201", "401", "409", "422", "503", "default"]);
  expect(post[409].description).toBe("Stock.OutOfStock, Conflict");
  expect(schemaOf(post[422]).properties.errors.type).toBe("array");
  expect(schemaOf(post[503]).properties).not.toHaveProperty("data");
});

test("a real response fits its schema, and one with other data does not", async () => {
  const { post, send } = await describeApp();
  const schema = z.fromJSONSchema(schemaOf(post[409]), { defaultTarget: "openapi-3.0" });
  const { body } = await send("/", { method: "POST" });
  expect(schema.safeParse(body).success).toBe(true);
  expect(schema.safeParse({ ...body, data: { left: "2" } }).success).toBe(false);
});

test("keeps what swagger's own decorators say", async () => {
  const { get } = await describeApp();
  expect(get[200].content["application/json"].schema).toEqual({ type: "string" });
  expect(get[409].description).toBe("Sold out");
  expect(schemaOf(get[409]).properties.code.enum).toEqual(["Stock.OutOfStock"]);
});

test("follows the options of the app", async () => {
  const errorBody = { write: ({ detail }) => ({ error: detail }) };
  const { post } = await describeApp({ statusByKind: { validation: 400 }, errorBody });
  expect(Object.keys(post)).toEqual(["201", "400", "401", "409", "503", "default"]);
  expect(Object.keys(post[400].content)).toEqual(["application/json"]);
});

test("controllers that inherit one route each list their own errors", async () => {
  @Controller("base")
  @ApiErrors(UnauthorizedError)
  class Base {
    @Get() @ApiOkResponse({ type: String }) find() {}
  }
  @Controller("a")
  @ApiErrors(ConflictError)
  class A extends Base {}
  @Controller("b")
  @ApiErrors(UnavailableError)
  class B extends Base {}

  const { app } = await start(ExpressAdapter, { controllers: [A, Base, B] });
  const { paths } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
  const statusesOf = (path) => Object.keys(paths[path].get.responses).join();
  expect(["/base", "/a", "/b"].map(statusesOf)).toEqual(["200,401", "200,401,409", "200,401,503"]);
  expect(paths["/b"].get.parameters).toEqual([]);
});

test("an app that delegates lists no problems", async () => {
  const { post } = await describeApp({ delegate: true });
  expect(post[409].content).toEqual({ "application/json": {} });
});

test("refuses what is no error class", () => {
  expect(() => ApiErrors(new ConflictError())).toThrow("takes error classes");
});
