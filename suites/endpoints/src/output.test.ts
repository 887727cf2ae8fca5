import { expect, test } from "vitest";
import { SENT } from "../test/routes.js";
import { describeShop } from "../test/shop.js";

describeShop((shop) => {
  test("only what the output schema declares is sent", async () => {
    expect((await shop.send("GET /orders/ada-1")).body).toEqual(SENT);
    expect((await shop.send("GET /orders")).body).toEqual([SENT]);
    expect(await shop.send("DELETE /orders/ada-1")).toMatchObject({ status: 204, text: "" });
  });

  test("a reply keeps its headers, and its value goes through the schema", async () => {
    const { status, headers, body } = await shop.send("POST /orders", {
      json: { lines: SENT.lines },
      headers: { "idempotency-key": "key-1" },
    });
    expect([status, headers.get("location"), body]).toEqual([201, "/orders/key-1", SENT]);
  });

  test("a create without output is an empty 201, and an absent optional output 204", async () => {
    const added = await shop.send("POST /site/members", { json: { name: "new" } });
    expect(added).toMatchObject({ status: 201, text: "" });
    expect((await shop.send("GET /orders/latest", { as: "bob" })).status).toBe(204);
  });

  test("a literal segment wins over a parameter that was declared before it", async () => {
    expect((await shop.send("GET /orders/latest")).body).toEqual(SENT);
  });

  test("a declared error is its problem, and none is 404", async () => {
    expect((await shop.send("GET /orders/9")).body).toMatchObject({
      status: 404,
      code: "Order.NotFound",
      data: { id: "9" },
    });
    expect((await shop.send("GET /orders/none")).body).toMatchObject({
      status: 404,
      code: "NotFound",
    });
  });

  test("an error whose kind depends on its data is described at each status", async () => {
    const pay = (cents) =>
      shop.send("POST /orders/1/payment", {
        json: { method: { type: "voucher", voucher: "v" }, cents },
      });
    expect(await pay("5")).toMatchObject({ status: 202, body: { cents: "5" } });
    expect((await pay("500")).body).toMatchObject({ status: 409, code: "Payment.Declined" });
    expect((await pay("5000")).body).toMatchObject({ status: 422, code: "Payment.Declined" });
  });

  test("the server's failures reveal nothing, and output that fails its schema is one", async () => {
    for (const [id, status] of Object.entries({
      corrupt: 500,
      bug: 500,
      patching: 503,
      slow: 504,
    })) {
      const answer = await shop.send(`GET /orders/${id}`);
      expect(answer.status).toBe(status);
      expect(answer.text).not.toMatch(/secret|lines/);
    }
    expect(shop.onError.mock.calls[0][0].message).toMatch(
      /output of getOrder does not fit its schema: lines/,
    );
  });

  test("a known path with the wrong method is 405 with Allow", async () => {
    const { status, headers } = await shop.send("DELETE /orders");
    expect([status, headers.get("allow")]).toEqual([405, "GET, HEAD, POST"]);
    expect((await shop.send("GET /orders/1/payment")).headers.get("allow")).toBe("POST");
  });

  test("HEAD is answered for GET", async () => {
    expect(await shop.send("HEAD /orders/ada-1")).toMatchObject({ status: 200, text: "" });
  });

  test("the check against OpenAPI notices a response that the document does not describe", async () => {
    const found = await shop.send("GET /orders/ada-1");
    const missing = await shop.send("GET /orders/9");
    const wrong = [
      { ...found, status: 201 },
      { ...found, body: { ...SENT, placedAt: 1 } },
      { ...missing, body: { ...missing.body, code: "Other" } },
      { ...missing, body: { ...missing.body, data: { id: 9 } } },
    ];
    for (const answer of wrong) {
      await expect(shop.checkResponse("GET", "/orders/9", answer)).rejects.toThrow(/expected/);
    }
  });
});
