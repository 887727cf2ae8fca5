import { Readable } from "node:stream";
import {
  DependencyError,
  err,
  NotFoundError,
  none,
  ok,
  RateLimitedError,
  some,
  UnauthorizedError,
  ValidationError,
} from "@turnout/core";
import { created, rawReply, reply } from "@turnout/core/http";
import createError from "http-errors";
import { outOfStock, throwing } from "./errors.js";
import { WITHHELD } from "./serve.js";

export class Money {
  constructor(cents) {
    this.cents = cents;
  }
}

const user = { id: 1, name: "<Zoë>", password: "hidden", at: new Date(0), due: new Money(5) };
const bug = new TypeError("A bug");
const csv = { "content-type": "text/csv; charset=utf-8" };

/** As an app would write it. The stack is left out, since no two have the same. */
function httpError(status, message, members) {
  const error = createError(status, message, members);
  return { error: Object.defineProperty(error, "stack", { value: `${error.name}: ${message}` }) };
}

/**
 * Each route twice: what the plain app does, and the handler that returns a result in its place.
 * The plain one sends `value` or `raw`, with `status` and `headers`, or passes on or throws `error`.
 */
export const ROUTES = {
  object: [{ value: user }, () => ok(user)],
  async: [{ value: [user] }, () => ok([user]).toAsync()],
  text: [{ value: "<b>hi</b>" }, () => ok("<b>hi</b>")],
  number: [{ value: 0 }, () => ok(0)],
  null: [{ value: null }, () => ok(null)],
  nothing: [{ value: undefined }, async () => ok()],
  options: [
    { value: { ...user, name: null, due: new Money(7), tags: new Map([["a", 1]]) } },
    () =>
      ok(some({ ...user, name: none, due: new Money(some(7)), tags: new Map([["a", some(1)]]) })),
  ],
  created: [
    { status: 201, headers: { location: "/users/1" }, value: user },
    () => ok(created(user, "/users/1")),
  ],
  deleted: [{ status: 204 }, () => ok(reply(undefined, { status: 204 }))],
  csv: [{ headers: csv, raw: () => "a,b" }, () => ok(rawReply("a,b", { headers: csv }))],
  bytes: [{ raw: () => Buffer.of(1, 2) }, () => ok(rawReply(Uint8Array.of(1, 2)))],
  stream: [
    { headers: csv, raw: () => Readable.from(["a,", "b"]) },
    () => ok(rawReply(Readable.from(["a,", "b"]), { headers: csv })),
  ],
  missing: [
    httpError(404, "No user", { code: "NotFound" }),
    () => err(new NotFoundError("No user")),
  ],
  none: [httpError(404, new NotFoundError().message, { code: "NotFound" }), () => ok(none)],
  conflict: [
    httpError(409, outOfStock.message, { code: outOfStock.code, data: outOfStock.data }),
    async () => err(outOfStock),
  ],
  invalid: [
    httpError(422, "name: Required", {
      code: "Validation",
      errors: [{ pointer: "#/name", detail: "Required" }],
    }),
    () => err(new ValidationError([{ path: ["name"], message: "Required" }])),
  ],
  anonymous: [
    httpError(401, "Sign in", { code: "Unauthorized", headers: { "www-authenticate": "Bearer" } }),
    () => err(new UnauthorizedError("Sign in")),
  ],
  limited: [
    httpError(429, "Slow down", { code: "RateLimited", headers: { "retry-after": "2" } }),
    () => err(new RateLimitedError("Slow down", { retryAfterMs: 1500 })),
  ],
  down: [
    httpError(502, WITHHELD, { code: "Dependency" }),
    () => err(new DependencyError("secret")),
  ],
  throws: [{ error: bug }, throwing(bug)],
  rejects: [{ error: bug }, () => Promise.reject(bug)],
};

/** Every route, also with HEAD and conditionally, and what fails before a handler. */
export async function transcriptOf(send) {
  const transcript = {};
  const record = async (name, path, init) => {
    const { status, headers, text } = await send(path, init);
    transcript[name] = { status, headers, text };
    return headers;
  };
  for (const name of Object.keys(ROUTES)) {
    const { etag } = await record(name, `/${name}`);
    await record(`HEAD ${name}`, `/${name}`, { method: "HEAD" });
    if (etag) await record(`cached ${name}`, `/${name}`, { headers: { "if-none-match": etag } });
  }
  await record("an unknown route", "/nowhere");
  const post = (type, body) => ({ body, headers: { "content-type": type } });
  await record("an unknown type", "/object", post("text/csv", "a,b"));
  // A parser's stack names the frames below it, which are the same in both apps.
  await record("broken JSON", "/object", post("application/json", "{"));
  return transcript;
}
