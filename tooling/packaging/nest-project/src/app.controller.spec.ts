import { Test } from "@nestjs/testing";
import { AppController } from "./app.controller";
import { AppService, OutOfStock } from "./app.service";

it("gives its result to a caller", async () => {
  const module = await Test.createTestingModule({
    controllers: [AppController],
    providers: [AppService],
  }).compile();
  const reserved = await module.get(AppController).reserve({ quantity: 3 });
  expect(reserved.unwrapErr()).toBeInstanceOf(OutOfStock);
});
