import { inspect } from "node:util";
import { describeError, err, Result } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import { expect, test } from "vitest";
import { answer, endless, stalled } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const NOW = "Sun, 06 Nov 2033 08:49:00 GMT";
const IN_A_MINUTE = Date.parse(NOW) / 1000 + 60;

onBothTransports(({ start }) => {
  test.each([
    [{ code: 21211, status: "bad", detail: { why: "x" } }],
    [[1, null]],
    ["Plain text "],
    ['{"broken":'],
    ["<html>Oops</html>"],
  ])("responseBody is exactly %j", async (body) => {
    const { api } = await start(answer(400, body, { "x-request-id": "r-1" }));
    const error = await api.get("/").unwrapErr();
    expect(error.responseBody).toEqual(body);
    expect(error.responseHeaders).toBeInstanceOf(Headers);
    expect(error.withContext({ a: 1 }).responseHeaders.get("x-request-id")).toBe("r-1");
  });

  test("responseBody is undefined when the body is empty or too large", async () => {
    for (const respond of [answer(400), endless(400)]) {
      const { api } = await start(respond);
      expect((await api.get("/").unwrapErr()).responseBody).toBeUndefined();
    }
  });

  test("what the server sent is not redacted, and is never logged, stored or served", async () => {
    const body = { status: "hunter2-a", echo: "hunter2-key" };
    const { api } = await start(answer(400, body, { "set-cookie": "id=hunter2-b" }));
    const error = await api.get("/", { headers: { "x-api-key": "hunter2-key" } }).unwrapErr();
    expect([error.responseBody, error.responseHeaders.getSetCookie()]).toEqual([
      body,
      ["id=hunter2-b"],
    ]);

    const walked = [];
    for (const name in error) walked.push(error[name]);
    const stored = JSON.stringify(err(error));
    const copies = [error, walked, structuredClone({ ...error }), toProblem(error), stored];
    expect(inspect(copies, { depth: null, showHidden: true }) + describeError(error)).not.toContain(
      "hunter2",
    );
    expect(Result.fromJSON(JSON.parse(stored)).unwrapErr().responseBody).toBeUndefined();
  });

  test("reads XML, and sees a secret behind its entities", async () => {
    const xml =
      "<Error><Code>Denied</Code><Message>Key hunter2&#43;a is disabled</Message></Error>";
    const { api } = await start(answer(403, xml, { "content-type": "application/xml" }));
    const error = await api.get("/", { headers: { "x-api-key": "hunter2+a" } }).unwrapErr();
    expect([error.message, error.data.problem.code]).toEqual([
      "HTTP 403: Key [redacted] is disabled",
      "Denied",
    ]);
    expect(error.responseBody).toBe(xml);
  });

  test("reads XML in the encoding that it names", async () => {
    const xml =
      '<?xml version="1.0" encoding="windows-1252"?><Error><Message>Clé</Message></Error>';
    const { api } = await start(answer(403, Buffer.from(xml, "latin1")));
    expect((await api.get("/").unwrapErr()).message).toBe("HTTP 403: Clé");
  });

  test("a failure whose body stalls is that failure, with or without a timeout", async () => {
    const outcome = async (status, timeoutMs) => {
      const { api, requests } = await start(stalled(status));
      const error = await api.get("/", { timeoutMs }).unwrapErr();
      await requests[0].closed;
      return error.message;
    };
    expect(
      await Promise.all([outcome(400, 1500), outcome(400, Infinity), outcome(503, 30_000)]),
    ).toEqual(["HTTP 400: Bad Request", "HTTP 400: Bad Request", "HTTP 503: Service Unavailable"]);
  });

  test("reads how long a rate limit lasts", async () => {
    const cases = [
      [403, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": IN_A_MINUTE }, 60_000],
      [429, { "x-rate-limit-remaining": "0", "x-rate-limit-reset": IN_A_MINUTE * 1000 }, 60_000],
      [429, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": IN_A_MINUTE - 99 }, 0],
      [429, { "x-ratelimit-reset": "2033-11-06T08:49:05Z" }, 5000],
      [429, { "ratelimit-reset": "7" }, 7000],
      [503, { "ratelimit-reset": "0.5" }, 500],
      [429, { ratelimit: '"burst";r=9;t=1, "daily";r=0;t=30' }, 30_000],
      [429, { ratelimit: "limit=9, remaining=0, reset=8" }, 8000],
      [429, { "retry-after": "1", "ratelimit-reset": "7" }, 1000],
      [429, { "x-ratelimit-remaining": "4", "x-ratelimit-reset": IN_A_MINUTE }, undefined],
      [403, { "x-ratelimit-reset": IN_A_MINUTE }, undefined],
      [404, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": IN_A_MINUTE }, undefined],
      [429, { "ratelimit-reset": "soon" }, undefined],
    ];
    const { api } = await start((response, _request, count) => {
      const [status, headers] = cases[count - 1];
      answer(status, "", { date: NOW, ...headers })(response);
    });
    for (const [, headers, expected] of cases) {
      expect((await api.get("/").unwrapErr()).retryAfterMs, inspect(headers)).toBe(expected);
    }
  });
});
