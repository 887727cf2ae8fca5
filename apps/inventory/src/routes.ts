import { createHash, timingSafeEqual } from "node:crypto";
import { Result, UnauthorizedError } from "@turnout/core";
import type { Route } from "@turnout/core/http";
import { implement } from "@turnout/endpoints/server";
import { createFeatures } from "@turnout/features";
import { currentSpanId, currentTraceId, recordEvent } from "@turnout/otel";
import { logEvents } from "@turnout/pino";
import { runOnce, type RunOnceStore } from "@turnout/resilience";
import type { Logger } from "pino";
import { inventoryContract, type Line } from "./contract.js";
import type { Stock } from "./stock.js";

const YEAR_MS = 365 * 86_400_000;

export function stockRoutes(
  stock: Stock,
  store: RunOnceStore,
  token: string,
  logger: Logger,
): Route[] {
  const onEvent = [logEvents(logger), recordEvent];
  const { mutation } = createFeatures({
    onEvent,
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
    runOnce: runOnce({
      name: "reservations",
      store,
      // The key is an order's id, which a buyer can send again long after any retry.
      ttlMs: 10 * YEAR_MS,
      // A failure rolls back all that the handler did, so its key may be used again.
      releaseWhen: () => true,
      onEvent,
    }),
    handlers: {
      listStock: () => stock.list(),
      createReservation: ({ request, body }) =>
        reserve({ key: String(request.headers["idempotency-key"]), lines: body.lines }),
    },
  });
}

/** Takes the same time however much of a guess is right. */
function isSame(given: string, secret: string): boolean {
  const digest = (text: string) => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(given), digest(secret));
}
