import { createClient } from "@turnout/http";
import { undiciTransport } from "@turnout/http/undici";
import { describe, expect, onTestFinished, test } from "vitest";
import { answer, endless, serve, stoppedServer } from "../../test/servers.js";

const runsUndici8 = parseInt(process.versions.node) >= 24;

describe.each([
  ["undici6", () => import("undici6")],
  ...(runsUndici8 ? [["undici8", () => import("undici8")]] : []),
])("on a dispatcher of %s", (_name, load) => {
  async function connect(baseUrl) {
    const dispatcher = new (await load()).Agent();
    onTestFinished(() => dispatcher.destroy());
    return createClient({ baseUrl, transport: undiciTransport({ dispatcher }) });
  }

  test("reads a large body, and headers that are repeated or not ASCII", async () => {
    const body = Buffer.alloc(1_000_000, "a");
    const { url } = await serve(answer(200, body, { "Set-Cookie": ["a=1", "b=2"], "X-Name": "é" }));
    const response = await (await connect(url)).post("/", { json: 1, as: "response" }).unwrap();
    expect([response.headers.getSetCookie(), response.headers.get("x-name")]).toEqual([
      ["a=1", "b=2"],
      "é",
    ]);
    // Long enough for the body to be paused.
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect(body.equals(new Uint8Array(await response.arrayBuffer()))).toBe(true);
  });

  test("gives up an endless body, and reports a refused connection", async () => {
    const { url, requests } = await serve(endless(200));
    const tooLarge = await (await connect(url)).get("/", { maxBodyBytes: 10 }).unwrapErr();
    await requests[0].closed;
    const refused = await (await connect((await stoppedServer()).url)).get("/").unwrapErr();
    expect([tooLarge.data.reason, refused.data.reason]).toEqual(["too-large", "refused"]);
  });
});
