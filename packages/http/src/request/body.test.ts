import { PassThrough } from "node:stream";
import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { none, some, UnexpectedError } from "@turnout/core";
import { InvalidRequestError } from "@turnout/http";
import { FormData as UndiciFormData } from "undici";
import LegacyFormData from "form-data";
import { expect, test } from "vitest";
import { answer } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const bytes = new TextEncoder().encode("<abc>");

onBothTransports(({ start }) => {
  test("sends every verb", async () => {
    const { api, requests } = await start();
    const verbs = ["get", "post", "put", "patch", "delete", "head"];
    for (const verb of verbs) await api[verb]("/").unwrap();
    await api.request("options", "/").unwrap();
    expect(requests.map(({ method }) => method.toLowerCase())).toEqual([...verbs, "options"]);
  });

  test("refuses a form of the form-data package, and sends one that is piped", async () => {
    const { api, requests } = await start();
    const form = new LegacyFormData();
    form.append("name", "Ann");
    const error = await api.post("/", { body: form }).unwrapErr();
    expect(error).toBeInstanceOf(InvalidRequestError);
    expect(error.message).toMatch(/form-data package/);

    await api
      .post("/", { body: form.pipe(new PassThrough()), headers: form.getHeaders() })
      .unwrap();
    const { bytes, headers } = requests[0];
    expect((await new Response(bytes, { headers }).formData()).get("name")).toBe("Ann");
  });

  test("writes json, with options as their values", async () => {
    const { api, requests } = await start();
    await api.post("/", { json: { name: "Zoë", note: some("hi"), coupon: none } });
    await api.delete("/", { json: null, headers: { "Content-Type": "application/vnd.a+json" } });
    expect(requests.map(({ text, headers }) => [text, headers["content-type"]])).toEqual([
      ['{"name":"Zoë","note":"hi","coupon":null}', "application/json"],
      ["null", "application/vnd.a+json"],
    ]);
  });

  test("writes an error inside json as its problem", async () => {
    const { api, requests } = await start();
    await api.post("/", { json: [new UnexpectedError("hunter2"), new Error("hunter2")] });
    expect(JSON.parse(requests[0].text)).toMatchObject([{ status: 500 }, { status: 500 }]);
    expect(requests[0].text).not.toContain("hunter2");
  });

  test("uses the call's JSON reader and writer over the client's", async () => {
    const { api, requests } = await start(answer(200, "12345678901234567890"), {
      readJson: BigInt,
      writeJson: String,
    });
    expect(await api.post("/", { json: 1n }).unwrap()).toBe(12345678901234567890n);
    const own = { json: 1n, writeJson: (value) => `"${value}"`, readJson: (text) => text.length };
    expect(await api.post("/", own).unwrap()).toBe(20);
    expect(requests.map(({ text }) => text)).toEqual(["1", '"1"']);
  });

  test.each([
    ["text", "abc", "abc", "text/plain;charset=UTF-8"],
    ["a view", new DataView(bytes.buffer, 1, 3), "abc", undefined],
    ["a buffer", bytes.buffer, "<abc>", undefined],
    ["a blob", new Blob(["a,b"], { type: "text/csv" }), "a,b", "text/csv"],
    [
      "a form",
      new URLSearchParams({ a: "b c" }),
      "a=b+c",
      "application/x-www-form-urlencoded;charset=UTF-8",
    ],
  ])("sends %s with its type and length", async (_name, body, text, type) => {
    const { api, requests } = await start();
    await api.post("/", { body }).unwrap();
    expect(requests[0].text).toBe(text);
    expect(requests[0].headers["content-type"]).toBe(type);
    expect(requests[0].headers["content-length"]).toBe(String(text.length));
  });

  test.each([
    ["the platform's", FormData, undefined],
    ["undici's", UndiciFormData, undefined],
    ["the platform's, through another copy of undici,", FormData, {}],
  ])("sends %s FormData as multipart", async (_name, Form, agent) => {
    const { api, requests } = await start(undefined, { agent });
    const body = new Form();
    body.append("name", "Zoë");
    body.append("file", new Blob(["a,b"]), "list.csv");
    await api.post("/", { body, headers: { "content-type": "multipart/form-data" } }).unwrap();

    const [{ bytes, headers }] = requests;
    const form = await new Response(bytes, { headers }).formData();
    expect(form.get("name")).toBe("Zoë");
    expect([form.get("file").name, await form.get("file").text()]).toEqual(["list.csv", "a,b"]);
  });

  test.each([
    ["a web stream", () => new Blob(["ab", "c"]).stream()],
    ["a Node stream", () => Readable.from(["a", Buffer.from("bc")])],
  ])("sends %s", async (_name, open) => {
    const { api, requests } = await start();
    await api.put("/", { body: open() }).unwrap();
    expect(requests[0].text).toBe("abc");
  });

  test("refuses a stream that was already sent, in place of sending nothing", async () => {
    const { api, requests } = await start();
    for (const body of [new Blob(["abc"]).stream(), Readable.from(["abc"])]) {
      await api.put("/", { body }).unwrap();
      expect((await api.put("/", { body }).unwrapErr()).data.reason).toBe("body");
    }
    expect(requests).toHaveLength(2);
  });

  test("blames the body, and not the network, when its stream fails", async () => {
    const { api } = await start();
    async function* failing() {
      yield "a";
      throw new Error("The disk is gone");
    }
    const error = await api.put("/", { body: failing() }).unwrapErr();
    expect(error).toBeInstanceOf(InvalidRequestError);
    expect(error.message).toContain("The disk is gone");
  });

  test("survives a file that turns out to be missing before it is sent", async () => {
    const body = createReadStream(new URL("missing.txt", import.meta.url));
    const bearer = () => new Promise((resolve) => body.on("close", () => resolve("token")));
    const { api } = await start(undefined, { auth: { bearer } });
    expect((await api.put("/", { body }).unwrapErr()).message).toMatch(/stream failed: ENOENT/);
  });

  test.each([
    ["POST", { json: { id: 1n } }, /json could not be written/],
    ["POST", { json: 1, body: "1" }, /json or body, not both/],
    ["POST", { body: { id: 1 } }, /Send a value as json/],
    ["HEAD", { json: 1 }, /HEAD request cannot have a body/],
    ["GET /", {}, /method must be one word/],
    ["GET", { timeoutMs: -1 }, /timeoutMs must be/],
    ["POST", { isbn: "1" }, /no option "isbn": use json, body/],
    ["GET", { policy: {} }, /policy must be a Policy/],
    ["GET", { as: "xml" }, /as must be one of/],
    ["GET", { schema: {} }, /schema must be a Standard Schema/],
    ["GET", { onStatus: { 200: () => 1 } }, /onStatus must be/],
    ["GET", { headers: { "x-name": "日本" } }, /x-name header holds/],
    ["GET", { headers: async () => ({}) }, /synchronous function/],
    ["POST", { body: "a", headers: { "transfer-encoding": "gzip" } }, /transport refused/],
  ])("refuses %s with %o", async (method, options, message) => {
    const { api, requests } = await start();
    const error = await api.request(method, "/", options).unwrapErr();
    expect(error).toBeInstanceOf(InvalidRequestError);
    expect(error.message).toMatch(message);
    expect(requests).toEqual([]);
  });
});
