import http from "node:http";
import https from "node:https";
import net from "node:net";
import { InvalidResponseError } from "@turnout/http";
import { expect, test } from "vitest";
import { createCertificate } from "../../test/certificate.js";
import { answer, inTurn, listen, serve } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const to = (location, status = 302) => answer(status, "Moved", { location });

onBothTransports(({ connect, start }) => {
  test.each([301, 302, 303, 307, 308])("follows a %i as fetch does", async (status) => {
    const { api, url, requests } = await start((response, request) =>
      (request.url === "/a/old" ? to("new?x=1", status) : answer(200))(response),
    );
    const seen = () =>
      requests
        .splice(0)
        .map(({ method, url, text, headers }) => [
          method,
          url,
          text,
          headers["content-type"],
          headers["x-api-key"],
        ]);
    for (const method of ["GET", "HEAD", "POST", "PUT"]) {
      const init = { headers: { "x-api-key": "key" }, body: method[0] === "P" ? "a" : undefined };
      await (await fetch(`${url}/a/old`, { method, ...init })).text();
      const byFetch = seen();
      await api.request(method, "/a/old", init).unwrap();
      expect(seen()).toEqual(byFetch);
      expect(byFetch).toHaveLength(2);
    }
  });

  test("drops every credential at another origin, and does not bring them back", async () => {
    const other = await serve((response) => to(url)(response));
    const { api, url, requests } = await start(inTurn(to(other.url), answer(200)), {
      auth: { bearer: "secret" },
      headers: { "x-api-key": "secret", cookie: "id=secret", "accept-language": "nl" },
    });
    await api.get("/", { headers: { "x-call": "secret" } }).unwrap();
    for (const { headers } of [other.requests[0], requests[1]]) {
      expect(JSON.stringify(headers)).not.toContain("secret");
      expect(headers["accept-language"]).toBe("nl");
    }
  });

  test("drops them from https to http, though the host and the port are the same", async () => {
    const certificate = await createCertificate();
    const seen = [];
    const respond = ({ headers, socket }, response) => {
      seen.push([headers.authorization, headers["x-api-key"]]);
      (socket.encrypted ? to(`http://${headers.host}/`) : answer(200))(response);
    };
    const secure = await listen(https.createServer(certificate, respond));
    const plain = await listen(http.createServer(respond));
    // One port for both schemes. A TLS handshake begins with the byte 22.
    const front = net.createServer((socket) =>
      socket.once("data", (first) => {
        const upstream = net.connect(first[0] === 22 ? secure : plain, "127.0.0.1");
        upstream.on("error", () => {}).write(first);
        socket.pipe(upstream).pipe(socket);
      }),
    );
    const api = connect(`https://127.0.0.1:${await listen(front)}`, {
      agent: { connect: { ca: certificate.cert } },
      auth: { bearer: "token" },
    });
    await api.get("/", { headers: { "x-api-key": "key" } }).unwrap();
    expect(seen).toEqual([
      ["Bearer token", "key"],
      [undefined, undefined],
    ]);
  });

  test("keeps what a request means at another origin", async () => {
    const other = await serve();
    const { api } = await start(to(other.url, 307));
    const headers = {
      "if-match": '"a"',
      "if-none-match": "*",
      "if-unmodified-since": "Sun, 06 Nov 1994 08:49:37 GMT",
      "content-range": "bytes 0-0/2",
      "idempotency-key": "k",
    };
    await api
      .put("/", { body: "a", headers: { ...headers, "x-if-match": "1", "range-key": "1" } })
      .unwrap();
    expect(other.requests[0]).toMatchObject({ text: "a", headers });
    expect(Object.keys(other.requests[0].headers).join()).not.toMatch(/x-if-match|range-key/);
  });

  test("redirect: error fails, and a call can choose otherwise", async () => {
    const { api, requests } = await start(inTurn(to("/b"), to("/b"), answer(200)), {
      redirect: "error",
    });
    expect((await api.get("/").unwrapErr()).data).toMatchObject({
      reason: "redirect",
      status: 302,
    });
    expect(requests).toHaveLength(1);
    expect(await api.get("/", { redirect: "follow" })).toBeOk();
    expect(await api.get("/")).toBeOk();
  });

  test("gives up on a loop", async () => {
    const { api, requests } = await start(to("/"));
    const error = await api.get("/").unwrapErr();
    expect(error).toBeInstanceOf(InvalidResponseError);
    expect(error.message).toBe("Gave up after 20 redirects");
    expect(requests).toHaveLength(21);
  });

  test.each(["data:,1", "http://", "http://user:pass@HOST/"])(
    "refuses to go to %s",
    async (location) => {
      const { api } = await start((response, { headers }) =>
        to(location.replace("HOST", headers.host))(response),
      );
      expect((await api.get("/").unwrapErr()).data.reason).toBe("redirect");
    },
  );

  test("reads raw UTF-8 in a location", async () => {
    const { api, requests } = await start(
      inTurn(to(Buffer.from("/é").toString("latin1")), answer(200)),
    );
    await api.get("/").unwrap();
    expect(requests[1].url).toBe("/%C3%A9");
  });

  test("a redirect without a location is a status error", async () => {
    const { api } = await start(answer(302));
    expect(await api.get("/").unwrapErr()).toMatchObject({
      kind: "dependency",
      data: { status: 302 },
    });
  });

  test("a stream follows only a redirect that drops the body", async () => {
    const { api, requests } = await start(inTurn(to("/", 307), to("/done", 303), answer(200)));
    const upload = () => api.post("/", { body: new Blob(["abc"]).stream() });
    expect((await upload().unwrapErr()).message).toMatch(/stream is sent only once/);
    await upload().unwrap();
    expect(requests.map(({ text }) => text)).toEqual(["abc", "abc", ""]);
  });
});
