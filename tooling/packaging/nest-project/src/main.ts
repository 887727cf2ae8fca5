import { NestFactory } from "@nestjs/core";
import { AppModule } from "./app.module";

/** Starts, asks itself for too much, prints the answer and stops. */
async function bootstrap() {
  const app = await NestFactory.create(AppModule, { logger: false });
  await app.listen(0, "127.0.0.1");
  const response = await fetch(`${await app.getUrl()}/reservations`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ quantity: 3 }),
  });
  console.log(response.status, ((await response.json()) as { code: string }).code);
  await app.close();
}
void bootstrap();
