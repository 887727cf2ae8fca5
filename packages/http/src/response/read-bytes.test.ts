import { expect, test } from "vitest";
import { answer } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

onBothTransports(({ start }) => {
  test("maxBodyBytes holds to the byte for a body that arrives with its headers", async () => {
    const { api } = await start(answer(200, "12345", { "content-length": 5 }));
    expect(await api.get("/", { maxBodyBytes: 5 })).toBeOk(12345);
    expect((await api.get("/", { maxBodyBytes: 4 }).unwrapErr()).data.reason).toBe("too-large");
  });

  test.each([
    ["GET", 204],
    ["GET", 205],
    ["GET", 304],
    ["HEAD", 200],
  ])("the Response to a %s with status %i has no body", async (method, status) => {
    const { api } = await start(answer(status));
    expect((await api.request(method, "/", { as: "response" }).unwrap()).body).toBeNull();
  });
});
