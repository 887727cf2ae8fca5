import { isUnchanged, ok, unchanged } from "@turnout/core";
import * as http from "@turnout/core/http";
import { expect, test } from "vitest";

test("a caller can tell unchanged from any other success", () => {
  expect(ok(unchanged()).isOkAnd(isUnchanged)).toBe(true);
  expect(isUnchanged(http.unchanged({ etag: '"1"' }))).toBe(true);
  const forged = JSON.parse(JSON.stringify(unchanged()));
  expect([undefined, null, "unchanged", forged, http.accepted()].filter(isUnchanged)).toEqual([]);
});

test("it is served as the HTTP entry's is", async () => {
  expect(unchanged()).toEqual(http.unchanged());
  const request = new Request("http://localhost/", { headers: { "if-none-match": '"1"' } });
  expect((await http.toResponse(ok(unchanged()), { request })).status).toBe(304);
  expect((await http.toResponse(ok(unchanged()))).status).toBe(204);
});
