import { expect, test } from "vitest";
import { describeShop } from "../test/shop.js";

describeShop((shop) => {
  const statusOf = async (line, options) => (await shop.send(line, options)).status;

  test("an endpoint is closed unless it is anonymous", async () => {
    const { status, headers } = await shop.send("GET /orders", { as: null });
    expect([status, headers.get("www-authenticate")]).toEqual([401, "Bearer"]);
    expect(await statusOf("GET /orders", { as: "stranger" })).toBe(401);
    expect(await statusOf("GET /site/search", { as: null })).toBe(200);
    expect(await statusOf("GET /site/inbox", { as: null })).toBe(401);
  });

  test("one of the roles is enough, and a named policy sees the request", async () => {
    expect(await statusOf("DELETE /orders/1", { as: "ada" })).toBe(204);
    expect(await statusOf("DELETE /orders/1", { as: "bob" })).toBe(403);
    expect(await statusOf("PATCH /orders/bob-1", { as: "bob" })).toBe(200);
    expect(await statusOf("PATCH /orders/ada-1", { as: "bob" })).toBe(403);
  });

  test("access is checked before validation", async () => {
    const json = { note: 1 };
    expect(await statusOf("PATCH /orders/ada-1", { json, as: null })).toBe(401);
    expect(await statusOf("PATCH /orders/ada-1", { json, as: "bob" })).toBe(403);
    expect(await statusOf("PATCH /orders/ada-1", { json, as: "ada" })).toBe(422);
  });

  test("filters run in order, and an endpoint can opt out", async () => {
    expect((await shop.send("GET /orders/ada-1")).headers.get("x-filters")).toBe("outer(inner())");
    expect((await shop.send("GET /orders")).headers.get("x-filters")).toBeNull();
  });

  test("a rate limit counts for each caller, and says when to come back", async () => {
    expect([await statusOf("GET /site/quota"), await statusOf("GET /site/quota")]).toEqual([
      204, 204,
    ]);
    const { status, headers } = await shop.send("GET /site/quota");
    expect(status).toBe(429);
    expect(headers.get("retry-after")).toMatch(/^[1-9]\d*$/);
    expect(await statusOf("GET /site/quota", { as: "bob" })).toBe(204);
  });
});
