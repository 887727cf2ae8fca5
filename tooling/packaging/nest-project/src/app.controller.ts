import { Body, Controller, Post } from "@nestjs/common";
import { MessagePattern } from "@nestjs/microservices";
import { ApiErrors } from "@turnout/nest";
import { IsInt } from "class-validator";
import { AppService, OutOfStock } from "./app.service";

export class Reservation {
  @IsInt()
  quantity: number;
}

@Controller()
export class AppController {
  constructor(private readonly appService: AppService) {}

  @Post("reservations")
  @ApiErrors(OutOfStock)
  reserve(@Body() { quantity }: Reservation) {
    return this.appService.reserve(quantity).toAsync();
  }

  @MessagePattern("reserve")
  reserveByMessage(quantity: number) {
    if (quantity < 0) throw new RangeError("secret");
    return this.appService.reserve(quantity);
  }
}
