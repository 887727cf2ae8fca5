import type { CancelledError, ErrorOf, TimeoutError, ValueOf } from "@turnout/core";
import type { HttpError } from "@turnout/http";
import type { CircuitOpenError } from "@turnout/resilience";
import type { client, Closed, fetchLine, guarded, OutOfStock, reserve } from "./library.js";

type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;
type Fails<F extends (...args: never[]) => unknown> = ErrorOf<ReturnType<F>>;
type Declared = OutOfStock | Closed;

export const typesSurvive: [
  Same<OutOfStock["code"], "Stock.OutOfStock">,
  Same<OutOfStock["data"]["left"], number>,
  Same<ValueOf<ReturnType<typeof reserve>>, { quantity: number }>,
  Same<Fails<typeof reserve>, Declared>,
  Same<Fails<typeof guarded>, Declared | CircuitOpenError | TimeoutError | CancelledError>,
  Same<Fails<typeof fetchLine>, Declared | CircuitOpenError | HttpError>,
  Same<Fails<typeof client.createReservation>, Declared | CircuitOpenError | HttpError>,
] = [true, true, true, true, true, true, true];
