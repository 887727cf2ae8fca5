import { createHash, timingSafeEqual } from "node:crypto";
import { Result, UnauthorizedError } from "@turnout/core";
import type { Route } from "@turnout/core/http";
import { implement } from "@turnout/endpoints/server";
import { createFeatures } from "@turnout/features";
import { currentSpanId, currentTraceId, recordEvent } from "@turnout/otel";
import { logEvents } from "@turnout/pino";
import type { Logger } from "pino";
import { inventoryContract, type Line } from "./contract.js";
import type { Stock } from "./stock.js";

export function stockRoutes(stock: Stock, token: string, logger: Logger): Route[] {
  const { mutation } = createFeatures({
    onEvent: [logEvents(logger), recordEvent],
    traceId: currentTraceId,
    spanId: currentSpanId,
  });

  const reserve = mutation("stock.reserve").execute(
    ({ key, lines }: { key: string; lines: Line[] }, { addFields }) => {
      addFields({ key, lineCount: lines.length });
      return stock.reserve(key, lines);
    },
  );

  return implement(inventoryContract, {
    authenticate: ({ headers }) =>
      Result.okIf(
        isSame(String(headers.authorization), `Bearer ${token}`),
        () => new UnauthorizedError(),
      ).map(() => ({ id: "orders" })),
    handlers: {
      listStock: () => stock.list(),
      createReservation: ({ headers, body }) =>
        reserve({ key: headers["idempotency-key"], lines: body.lines }),
    },
  });
}

/** Takes the same time however much of a guess is right. */
function isSame(given: string, secret: string): boolean {
  const digest = (text: string) => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(given), digest(secret));
}
