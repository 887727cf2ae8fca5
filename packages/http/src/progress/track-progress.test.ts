import zlib from "node:zlib";
import { trackProgress } from "@turnout/http";
import { expect, test } from "vitest";
import { repeating } from "../../test/policies.js";
import { answer, inTurn } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const SIZE = 200_000;
const bytes = Uint8Array.from({ length: SIZE }, (_, index) => index % 251);

function track(listener) {
  const seen = [];
  return { seen, progress: trackProgress({ [listener]: (step) => seen.push(step) }) };
}

function expectSteps(seen, size, totalBytes) {
  expect(seen.length).toBeGreaterThan(1);
  expect(seen.at(-1)).toEqual({ bytes: size, totalBytes });
  expect(seen.every((step, index) => step.bytes > (seen[index - 1]?.bytes ?? 0))).toBe(true);
}

function formData() {
  const form = new FormData();
  form.append("file", new Blob([bytes]));
  return form;
}

onBothTransports(({ start }) => {
  test.each([
    ["bytes", () => ({ body: bytes })],
    ["json", () => ({ json: "é".repeat(SIZE) })],
    ["a Blob", () => ({ body: new Blob([bytes]) })],
    ["a FormData", () => ({ body: formData() })],
  ])("follows an upload of %s, which keeps its length", async (_name, options) => {
    const { api, requests } = await start();
    const { seen, progress } = track("onUpload");
    await api.post("/", { ...options(), progress }).unwrap();
    const { length } = requests[0].bytes;
    expectSteps(seen, length, length);
    expect(requests[0].headers["content-length"]).toBe(String(length));
  });

  test("follows an upload of a stream, whose size is not known", async () => {
    const { api, requests } = await start();
    const { seen, progress } = track("onUpload");
    await api.post("/", { body: new Blob([bytes]).stream(), progress }).unwrap();
    expectSteps(seen, SIZE, undefined);
    expect(requests[0].bytes.equals(bytes)).toBe(true);
  });

  test("an upload is still retried and redirected, and starts again each time", async () => {
    const { api, requests } = await start(
      inTurn(answer(503), answer(307, "", { location: "/b" }), answer(200)),
    );
    const { seen, progress } = track("onUpload");
    await api.put("/", { body: "abc", progress, policy: repeating(2) }).unwrap();
    expect(requests.map(({ text }) => text)).toEqual(["abc", "abc", "abc"]);
    expect(seen).toEqual(Array(3).fill({ bytes: 3, totalBytes: 3 }));
  });

  test.each([
    ["of known size", answer(200, bytes, { "content-length": SIZE }), SIZE],
    [
      "that is compressed",
      answer(200, zlib.gzipSync(bytes), { "content-encoding": "gzip" }),
      undefined,
    ],
  ])("follows a download %s", async (_name, respond, totalBytes) => {
    const { api } = await start(respond);
    const { seen, progress } = track("onDownload");
    expect(await api.get("/", { as: "bytes", progress }).unwrap()).toHaveLength(SIZE);
    expectSteps(seen, SIZE, totalBytes);
  });

  test("a failure's body is no download, and a listener's throw is no failure", async () => {
    const { api } = await start(inTurn(answer(400, "No"), answer(200, "1")));
    const { seen, progress } = track("onDownload");
    expect(await api.get("/", { progress })).toBeErr({ message: "HTTP 400: No" });
    expect(seen).toEqual([]);
    const fail = () => JSON.parse("{");
    expect(
      await api.post("/", {
        json: 1,
        progress: trackProgress({ onUpload: fail, onDownload: fail }),
      }),
    ).toBeOk(1);
  });
});

test.each([{ onProgress() {} }, { onUpload: 1 }])("refuses %o", (listeners) => {
  expect(() => trackProgress(listeners)).toThrow(/takes the functions onUpload and onDownload/);
});
