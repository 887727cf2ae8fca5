import { expect, test } from "vitest";
import { answer } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

onBothTransports(({ start }) => {
  test.each([
    ["an unreadable Retry-After", { "retry-after": "soon", "x-ratelimit-reset": "5" }, 5],
    ["two spent limits", { ratelimit: '"s";r=0;t=1, "day";r=0;t=3600' }, 3600],
    ["two header lines", { ratelimit: ['"day";r=0;t=3600', '"s";r=0;t=1'] }, 3600],
    ["a limit with calls to spare", { ratelimit: '"s";r=0;t=1, "day";r=10;t=3600' }, 1],
    ["parameters in another order", { ratelimit: '"a";t=9;pk=:cj0w:;r=0' }, 9],
    ["a name that looks like parameters", { ratelimit: '"a\\";r=0;t=7, b";r=1;t=2' }, undefined],
    ["a spent limit with no reset", { ratelimit: '"a";r=0, "b";r=1;t=2' }, undefined],
    ["the earlier draft in another order", { ratelimit: "reset=4, limit=9, remaining=0" }, 4],
  ])("the wait of a 429 with %s", async (_name, headers, seconds) => {
    const { api } = await start(answer(429, "", headers));
    expect((await api.get("/").unwrapErr()).retryAfterMs).toBe(seconds && seconds * 1000);
  });
});
