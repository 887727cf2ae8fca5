import {
  err,
  UnavailableError,
  type AsyncResult,
  type DependencyError,
  type ValidationError,
} from "@turnout/core";
import type { OutOfStock, UnknownProduct } from "@turnout/inventory/contract";
import { parse } from "@turnout/zod";
import type { CallError, Inventory } from "./inventory-client.js";
import type { OrderStore } from "./order-store.js";
import { DuplicateOrder, NewOrder, type Order } from "./order.js";

type PlaceOrderError =
  | ValidationError
  | DuplicateOrder
  | OutOfStock
  | UnknownProduct
  | CallError
  | UnavailableError
  | DependencyError;

export function orderPlacer(
  inventory: Inventory,
  store: OrderStore,
): (input: unknown) => AsyncResult<Order, PlaceOrderError> {
  // The order's id is the idempotency key, so no retry, ours or the caller's, reserves twice. The
  // caller's signal is left out on purpose: stock that was reserved should get its order.
  const reserveStock = (order: NewOrder) =>
    inventory
      .createReservation({ idempotencyKey: order.id, body: { lines: order.lines } })
      .recover("Idempotency.KeyReused", () => err(new DuplicateOrder({ id: order.id })))
      .recover("Idempotency.InProgress", (cause) =>
        err(new UnavailableError("The stock is still being reserved", { cause })),
      )
      .map((reservation) => ({ ...order, reservationId: reservation.id }));

  const saveOrder = (order: Order) => store.save(order);

  /** @resultFlow Placing an order */
  const placeOrder = (input: unknown) =>
    parse(NewOrder, input).toAsync().andThen(reserveStock).andThen(saveOrder);

  return placeOrder;
}
