import { createClient } from "@turnout/http";
import { undiciTransport } from "@turnout/http/undici";
import { expect, test } from "vitest";
import { serveRaw } from "../../test/servers.js";

// undici keeps time by a clock of its own, which fake timers would leave broken for other tests.
test.runIf(process.env.UNDICI)("a handshake may take longer than undici's 10 seconds", async () => {
  const { url } = await serveRaw(() => {});
  const api = createClient({ baseUrl: url.replace("http", "https"), transport: undiciTransport() });
  const error = await api.get("/", { timeoutMs: 12_000 }).unwrapErr();
  expect(error.message).toBe("The request timed out after 12000 ms");
});
