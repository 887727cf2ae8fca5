import { setTimeout as sleep } from "node:timers/promises";
import { Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { defineError } from "@turnout/core";
import { TurnoutModule } from "@turnout/nest";
import { first, Subject } from "rxjs";
import { onTestFinished } from "vitest";
import { z } from "zod";

export const platforms = [
  ["Express", ExpressAdapter],
  ["Fastify", FastifyAdapter],
];

export class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  schema: z.object({ left: z.number() }),
  message: ({ left }) => `Only ${left} left`,
}) {}

export const raise = (error) => {
  throw error;
};

export const piping = (...operators) => ({
  intercept: (_, next) => next.handle().pipe(...operators),
});

/** The text so far of each response that `send` is reading. */
const received = new Subject<string>();

/** Emits when the caller of `send` has read an event, so the stream has surely begun. */
export const eventReceived = received.pipe(first((text) => /^data: .*\n\n/m.test(text)));

/** Resolves after any timer of 0 ms that is set in this turn, as Nest's is to begin a stream. */
export const nextTimers = () => sleep().then(() => sleep());

/**
 * Serves a module until the test ends, without `TurnoutModule` if `options` is false. `logs` holds
 * what Nest's logger was given as errors.
 */
export async function start(
  Adapter,
  { options, prepare, waitsToClose, imports = [], ...metadata },
) {
  const turnout = options === false ? [] : [TurnoutModule.forRoot(options)];
  @Module({ imports: [...turnout, ...imports], ...metadata })
  class AppModule {}

  const logs = [];
  const logger = { log() {}, warn() {}, error: (...parts) => logs.push(parts.join(" ")) };
  const app = await NestFactory.create(AppModule, new Adapter(), {
    logger,
    abortOnError: false,
    forceCloseConnections: !waitsToClose,
  });
  onTestFinished(() => app.close());
  await prepare?.(app);
  await app.listen(0, "127.0.0.1");
  const origin = await app.getUrl();

  async function send(path, { json, ...init } = {}) {
    const response = await fetch(origin + path, {
      redirect: "manual",
      ...(json && {
        method: "POST",
        body: JSON.stringify(json),
        headers: { "content-type": "application/json" },
      }),
      ...init,
    });
    const headers = Object.fromEntries(response.headers);
    let text = "";
    for await (const chunk of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
      received.next((text += chunk));
    }
    const body = text && /json/.test(headers["content-type"]) ? JSON.parse(text) : text;
    return { status: response.status, headers, text, body };
  }
  return { app, origin, logs, send };
}
