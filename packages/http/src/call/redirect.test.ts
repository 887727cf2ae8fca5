import { InvalidResponseError } from "@turnout/http";
import { expect, test } from "vitest";
import { answer, inTurn, serve } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const to = (location, status = 302) => answer(status, "Moved", { location });

onBothTransports(({ start }) => {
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
