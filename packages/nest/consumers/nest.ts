/// <reference types="node" />
import { Controller, Get, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { defineError, err } from "@turnout/core";
import { TurnoutModule } from "@turnout/nest";

// Also installed: reflect-metadata

class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: (data: { left: number }) => `Only ${data.left} left`,
}) {}

class Stock {
  reserve() {
    return err(new OutOfStock({ left: 2 })).toAsync();
  }
}
class AppModule {}

// As calls, because this program is compiled without decorators.
Get()(Stock.prototype, "reserve", { value: Stock.prototype.reserve });
Controller()(Stock);
Module({ imports: [TurnoutModule.forRoot()], controllers: [Stock] })(AppModule);

async function main() {
  const app = await NestFactory.create(AppModule, new ExpressAdapter(), { logger: false });
  await app.listen(0, "127.0.0.1");
  const problem = await fetch(await app.getUrl());
  console.log(problem.status, (await problem.text()).includes('"data":{"left":2}')); // => 409 true
  await app.close();
}
void main();
