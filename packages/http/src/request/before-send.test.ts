import { createHmac } from "node:crypto";
import { err } from "@turnout/core";
import { expect, test, vi } from "vitest";
import { repeating } from "../../test/policies.js";
import { answer, inTurn, serve, silence } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const signatureOf = (method, path, body) =>
  createHmac("sha256", "key").update(`${method} ${path} `).update(body).digest("hex");

async function sign({ method, url, headers, body }) {
  await Promise.resolve();
  headers.append("x-signature", signatureOf(method, url.pathname + url.search, body ?? ""));
}

function expectSigned({ method, url, headers, bytes }) {
  expect(headers["x-signature"]).toBe(signatureOf(method, url, bytes));
}

function formData() {
  const form = new FormData();
  form.append("file", new Blob(["é"]), "a.txt");
  return form;
}

onBothTransports(({ connect, start }) => {
  test.each([
    ["no body", {}],
    ["json", { json: { é: 1 } }],
    ["a form", { form: { a: "b c" } }],
    ["bytes", { body: new Uint8Array([0, 255]) }],
    ["a FormData", { body: formData() }],
  ])("signs what the server receives, with %s", async (_name, options) => {
    const { api, requests } = await start(answer(200), { beforeSend: sign });
    await api.post("/a/:id", { params: { id: "b c" }, query: { q: "é" }, ...options }).unwrap();
    expectSigned(requests[0]);
  });

  test("signs afresh for a retry, a replay and a redirect", async () => {
    const { api, requests } = await start(
      inTurn(answer(503), answer(401), answer(307, "", { location: "/b" }), answer(200)),
      { beforeSend: sign, policy: repeating(2), auth: { bearer: "old", refresh: () => "new" } },
    );
    await api.put("/a", { json: 1 }).unwrap();
    expect(requests).toHaveLength(4);
    requests.forEach(expectSigned);
  });

  test("runs the client's hook, then the call's, and both see the token", async () => {
    const note = (name) => (request) => {
      request.headers.append("x-seen", `${name} ${request.headers.get("authorization")}`);
    };
    const { api, requests } = await start(answer(200), {
      beforeSend: note("a"),
      auth: { bearer: () => "t" },
    });
    await api.extend({ beforeSend: note("b") }).get("/", { beforeSend: note("c") });
    expect(requests[0].headers["x-seen"]).toBe("a Bearer t, b Bearer t, c Bearer t");
  });

  test("sends a removed header and a changed query as the hook left them", async () => {
    const { api, requests } = await start(answer(200), { headers: { "x-a": "1" } });
    const beforeSend = ({ url, headers }) => {
      headers.delete("x-a");
      url.searchParams.set("sig", "2");
    };
    await api.get("/a", { beforeSend });
    expect([requests[0].url, requests[0].headers["x-a"]]).toEqual(["/a?sig=2", undefined]);
  });

  test.each([{ pathname: "/tenant/a" }, { port: "1" }])(
    "sends nothing when the hook moves the request: %j",
    async (change) => {
      const { api, requests } = await start();
      const beforeSend = ({ url }) => void Object.assign(url, change);
      await expect(api.delete("/a", { beforeSend })).rejects.toThrow("only the query");
      expect(requests).toEqual([]);
    },
  );

  test("signs nothing for another origin, nor on the way back from one", async () => {
    const other = await serve(
      inTurn((response) => answer(302, "", { location: url })(response), answer(200)),
    );
    const { api, url, requests } = await start(
      inTurn(answer(302, "", { location: other.url }), answer(200)),
      { beforeSend: sign },
    );
    await api.get("/").unwrap();
    await api.get(other.url).unwrap();
    await api.extend({ baseUrl: other.url }).get("/").unwrap();
    const signed = [...requests, ...other.requests].map(({ headers }) => "x-signature" in headers);
    expect(signed).toEqual([true, false, false, false, false]);
  });

  test("a call's own hook is for the URL that the call names", async () => {
    const other = await serve();
    await connect((await serve()).url).get(other.url, { beforeSend: sign });
    expectSigned(other.requests[0]);
  });

  test("keeps the signature out of the error", async () => {
    const { api } = await start((response, { headers }) =>
      answer(403, `Bad: ${headers["x-signature"]}`)(response),
    );
    expect((await api.get("/", { beforeSend: sign }).unwrapErr()).message).toBe(
      "HTTP 403: Bad: [redacted]",
    );
  });

  test("sends nothing when the hook throws, fails, assigns to the request or is too slow", async () => {
    const { api, requests } = await start(silence);
    await expect(api.get("/", { beforeSend: () => JSON.parse("{") })).rejects.toThrow(SyntaxError);
    expect(await api.get("/", { beforeSend: () => err("no key") })).toBeErr("no key");
    const assign = (request) => void (request.body = "other");
    await expect(api.post("/", { beforeSend: assign })).rejects.toThrow(TypeError);

    let finish;
    const fetch = vi.fn();
    const beforeSend = () => new Promise((resolve) => (finish = resolve));
    expect(await api.extend({ fetch }).get("/", { beforeSend, timeoutMs: 5 })).toBeErr("Timeout");
    finish();
    await new Promise(setImmediate);
    expect(fetch).not.toHaveBeenCalled();
    expect(requests).toEqual([]);
  });
});
