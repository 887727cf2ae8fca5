import { once } from "node:events";
import { UseGuards } from "@nestjs/common";
import { ExpressAdapter } from "@nestjs/platform-express";
import { WsAdapter } from "@nestjs/platform-ws";
import { MessageBody, SubscribeMessage, WebSocketGateway, WsException } from "@nestjs/websockets";
import { err, ok, some, UnavailableError } from "@turnout/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { OutOfStock, raise, start } from "./start.js";

const OUTCOMES = {
  found: () => ok({ event: "stock", data: some(2) }).toAsync(),
  plain: () => ({ event: "stock", data: 2 }),
  own: () => raise(new WsException("Own")),
  refused: () => err(new OutOfStock({ left: 2 })),
  down: () => err(new UnavailableError("secret")),
};

@WebSocketGateway()
class Stock {
  @SubscribeMessage("ask") ask(@MessageBody() name: string) {
    return OUTCOMES[name]();
  }
  @SubscribeMessage("guarded") @UseGuards({ canActivate: OUTCOMES.refused }) guarded() {
    return OUTCOMES.plain();
  }
}

describe.each([false, true])("a gateway (delegate: %s)", (delegate) => {
  async function connect() {
    const { origin, logs } = await start(ExpressAdapter, {
      providers: [Stock],
      options: { delegate },
      prepare: (app) => void app.useWebSocketAdapter(new WsAdapter(app)),
    });
    const socket = new WebSocket(origin);
    onTestFinished(() => socket.terminate());
    await once(socket, "open");
    async function send(event, data?) {
      socket.send(JSON.stringify({ event, data }));
      return JSON.parse(String((await once(socket, "message"))[0]));
    }
    return { send, logs };
  }

  test("sends a success as its value, and leaves the rest to Nest", async () => {
    const { send } = await connect();
    expect(await send("ask", "found")).toEqual({ event: "stock", data: 2 });
    expect(await send("ask", "plain")).toEqual({ event: "stock", data: 2 });
    expect(await send("ask", "own")).toMatchObject({ data: { message: "Own" } });
  });

  test.each([
    ["an expected failure", "ask", "refused", "Only 2 left"],
    ["a server failure", "ask", "down", "secret"],
    ["a guard's failure", "guarded", undefined, "Only 2 left"],
  ])("logs %s, and sends Nest's exception event", async (_, event, name, message) => {
    const { send, logs } = await connect();
    const answer = await send(event, name);
    expect(answer).toMatchObject({ event: "exception", data: { status: "error" } });
    expect(JSON.stringify(answer)).not.toContain(message);
    expect(logs).toEqual([expect.stringContaining(message)]);
  });
});
