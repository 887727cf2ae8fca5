import { defineError } from "@turnout/core";
import { pino } from "pino";

export class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: (data: { sku: string; left: number }) => `Only ${data.left} of ${data.sku} left`,
}) {}

export class WithData extends defineError("WithData", {
  kind: "business",
  message: (_data: unknown) => "With data",
}) {}

/** A real pino logger, with what it writes as `written` text and as parsed `lines`. */
export function capture(options = {}) {
  const written = [];
  const lines = [];
  const write = (line) => {
    written.push(line);
    lines.push(JSON.parse(line));
  };
  const logger = pino({ level: "debug", base: null, timestamp: false, ...options }, { write });
  return { logger, lines, written };
}

export const LEVEL = pino.levels.values;
