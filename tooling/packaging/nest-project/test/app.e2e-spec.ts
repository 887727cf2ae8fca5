import type { AddressInfo, Server } from "node:net";
import type { INestApplication, INestMicroservice } from "@nestjs/common";
import { ClientProxyFactory } from "@nestjs/microservices";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { Test } from "@nestjs/testing";
import { firstValueFrom } from "rxjs";
import request from "supertest";
import { AppModule } from "../src/app.module";

describe.each([ExpressAdapter, FastifyAdapter])("on %p", (Adapter) => {
  let app: INestApplication;
  let service: INestMicroservice;
  const host = "127.0.0.1";

  beforeAll(async () => {
    const module = await Test.createTestingModule({ imports: [AppModule] }).compile();
    app = module.createNestApplication(new Adapter(), { logger: false });
    service = app.connectMicroservice({ options: { host, port: 0 } }, { inheritAppConfig: true });
    await app.startAllMicroservices();
    await app.listen(0, host);
  });
  afterAll(() => app.close());

  const post = () => request(app.getHttpServer()).post("/reservations").type("json");

  it("sends a success", () => post().send({ quantity: 1 }).expect(201, { quantity: 1 }));

  it.each([
    [{ quantity: 3 }, 409, "Stock.OutOfStock"],
    [{ quantity: 13 }, 503, "Unavailable"],
    [{ quantity: "a" }, 400, "Validation"],
    ['{"quantity":', 400, expect.stringMatching(/^(BadRequest|Request.MalformedBody)$/)],
  ])("answers %j with a %d problem", async (body, status, code) => {
    const response = await post()
      .send(body)
      .expect(status)
      .expect("content-type", /problem/);
    expect(JSON.parse(response.text)).toMatchObject({ status, code });
    expect(response.text).not.toContain("secret");
  });

  it("answers an unknown route with a problem", () =>
    request(app.getHttpServer())
      .get("/nowhere")
      .expect(404, /Route\.NotFound/));

  it("documents the route's errors", () => {
    const { paths } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
    expect(Object.keys(paths["/reservations"].post?.responses ?? {})).toEqual(["201", "409"]);
  });

  it("answers a message with a value, a problem, or Nest's own error for a throw", async () => {
    const { port } = service.unwrap<Server>().address() as AddressInfo;
    const client = ClientProxyFactory.create({ options: { host, port } });
    const reserve = (quantity: number) => firstValueFrom(client.send("reserve", quantity));
    try {
      await expect(reserve(1)).resolves.toEqual({ quantity: 1 });
      await expect(reserve(3)).rejects.toMatchObject({ code: "Stock.OutOfStock" });
      await expect(reserve(-1)).rejects.toMatchObject({ message: "Internal server error" });
    } finally {
      client.close();
    }
  });
});
