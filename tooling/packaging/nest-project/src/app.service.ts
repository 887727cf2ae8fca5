import { Injectable } from "@nestjs/common";
import { defineError, err, ok, UnavailableError } from "@turnout/core";

export class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: (data: { left: number }) => `Only ${data.left} left`,
}) {}

@Injectable()
export class AppService {
  reserve(quantity: number) {
    if (quantity === 13) return err(new UnavailableError("secret"));
    return quantity > 2 ? err(new OutOfStock({ left: 2 })) : ok({ quantity });
  }
}
