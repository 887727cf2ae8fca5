import { err, GoneError, ok } from "@turnout/core";
import { rawReply, toResponse } from "@turnout/core/http";
import { expect, test, vi } from "vitest";

const ID = "4bf92f3577b34da6a3ce929d0e0e4736";
const PARENT = "00f067aa0ba902b7";
const requestWith = (init) => new Request("https://shop.test/orders?a=1", init);

test("needs no request", async () => {
  const response = await toResponse(ok("a"), { successStatus: 201 });
  expect([response.status, await response.text()]).toEqual([201, '"a"']);
  expect(await (await toResponse(err(new GoneError()))).json()).not.toHaveProperty("instance");
});

test.each([
  [`00-${ID}-${PARENT}-01`, ID],
  [`01-${ID}-${PARENT}-01-more`, ID],
  [`00-${ID}-${PARENT}-01-more`, undefined],
  [`ff-${ID}-${PARENT}-01`, undefined],
  [`00-${"0".repeat(32)}-${PARENT}-01`, undefined],
  [`00-${ID}-${"0".repeat(16)}-01`, undefined],
  [`00-${ID.toUpperCase()}-${PARENT}-01`, undefined],
  ["<script>", undefined],
])("the traceparent %s gives the trace id %s", async (traceparent, traceId) => {
  const request = requestWith({ headers: { traceparent } });
  const problem = await (await toResponse(err(new GoneError()), { request })).json();
  expect([problem.instance, problem.traceId]).toEqual(["/orders", traceId]);
});

test("HEAD has no body, and cancels a stream", async () => {
  const cancel = vi.fn();
  const request = requestWith({ method: "HEAD" });
  for (const result of [
    ok(1),
    err(new GoneError()),
    ok(rawReply(new ReadableStream({ cancel }))),
  ]) {
    expect((await toResponse(result, { request })).body).toBeNull();
  }
  expect(cancel).toHaveBeenCalledOnce();
});

test("a stream that a 204 leaves out is cancelled, also without rawReply", async () => {
  const cancel = vi.fn();
  await toResponse(ok(new ReadableStream({ cancel })), { successStatus: 204 });
  expect(cancel).toHaveBeenCalledOnce();
});

test("cancelling the body cancels its source", async () => {
  const cancel = vi.fn();
  const source = new ReadableStream({ start: (stream) => stream.enqueue("a"), cancel });
  await (await toResponse(ok(rawReply(source)))).body.cancel();
  expect(cancel).toHaveBeenCalledOnce();
});

test("a stream that fails midway is reported, and breaks the body without saying why", async () => {
  const onError = vi.fn();
  const failure = new Error("secret");
  async function* source() {
    yield "a";
    throw failure;
  }
  const response = await toResponse(ok(rawReply(source())), { onError });
  await expect(response.text()).rejects.toThrow("could not be completed");
  expect(onError.mock.calls.map(([error]) => error)).toEqual([failure]);
});

test.each([
  ["successStatus", { successStatus: 500 }, /successStatus/],
  ["onError", { onError: console }, /onError must be a function/],
  ["challenge", { challenge: "" }, /challenge/],
])("a bad %s is refused", async (_, options, reason) => {
  await expect(toResponse(ok(), options)).rejects.toThrow(reason);
});
