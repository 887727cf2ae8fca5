import { expect, test } from "vitest";
import { describeShop } from "../test/shop.js";

const places = ({ errors }) => errors.map((issue) => `${issue.in} ${issue.pointer}`);
const headers = { "idempotency-key": "key-1" };

describeShop((shop) => {
  test("invalid input is one 422 with every issue and where it was", async () => {
    const json = { lines: [{ sku: "", quantity: 0 }] };
    const { status, body } = await shop.send(`PUT /orders/${"x".repeat(41)}?version=two`, { json });
    expect(status).toBe(422);
    expect(places(body)).toEqual([
      "path #/id",
      "query #/version",
      "header #/Idempotency-Key",
      "body #/lines/0/sku",
      "body #/lines/0/quantity",
    ]);
  });

  test("a missing body is an issue, unless its schema is optional", async () => {
    expect(places((await shop.send("POST /orders", { headers })).body)).toEqual(["body #"]);
    expect((await shop.send("PATCH /orders/ada-1")).status).toBe(200);
  });

  test("an issue in a union has the full path, and a BigInt bound breaks nothing", async () => {
    const json = { method: { type: "card", card: { number: "1" } }, cents: "0" };
    const { body } = await shop.send("POST /orders/1/payment", { json });
    expect(places(body)).toEqual(["body #/method/card/number", "body #/cents"]);
  });

  test("a flood of issues gives a bounded list", async () => {
    const json = { lines: Array(1000).fill(0) };
    const { body } = await shop.send("POST /orders", { json, headers });
    expect([body.errors.length, body.errorsOmitted]).toEqual([100, 900]);
  });

  test("an async rule runs once, and its rejection is a 500", async () => {
    const add = (name) => shop.send("POST /site/members", { json: { name } });
    expect((await add("taken")).body.errors).toMatchObject([{ detail: "Taken" }]);
    expect(shop.isNameFree).toHaveBeenCalledOnce();

    shop.isNameFree.mockRejectedValueOnce(new Error("The database is down"));
    expect((await add("free")).status).toBe(500);
  });

  test("a query becomes the types of its schema", async () => {
    const search = async (query) => (await shop.send(`GET /site/search?${query}`)).body;
    expect(await search("open=false&limit=0&ids=7")).toEqual({ open: false, limit: 0, ids: [7] });
    expect(await search("open=TRUE&ids=1&ids=2")).toEqual({ open: true, limit: 20, ids: [1, 2] });
    expect(await search("limit=&open=&ids=&text=")).toEqual({ limit: 20, text: "" });
    expect(await search("text=a+b%26007&since=2026-03-04&other[0]=1&__proto__=x")).toEqual({
      text: "a b&007",
      since: "2026-03-04T00:00:00.000Z",
      limit: 20,
    });
  });

  test("text of the wrong type is refused, even by a coercing schema", async () => {
    const { body } = await shop.send(
      "GET /site/search?text=a&text=b&limit=0x10&open=no&ids=1&ids=x",
    );
    expect(places(body)).toEqual([
      "query #/text",
      "query #/limit",
      "query #/open",
      "query #/ids/1",
    ]);
  });

  test("a bad percent-escape in the query is 400", async () => {
    expect((await shop.send("GET /site/search?text=%E0%A4")).status).toBe(400);
  });
});
