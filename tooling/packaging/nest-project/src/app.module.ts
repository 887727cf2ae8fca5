import { Module, ValidationPipe } from "@nestjs/common";
import { APP_PIPE } from "@nestjs/core";
import { TurnoutModule } from "@turnout/nest";
import { AppController } from "./app.controller";
import { AppService } from "./app.service";

@Module({
  imports: [TurnoutModule.forRoot()],
  controllers: [AppController],
  providers: [AppService, { provide: APP_PIPE, useValue: new ValidationPipe() }],
})
export class AppModule {}
