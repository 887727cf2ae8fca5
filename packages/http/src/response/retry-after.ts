import type { Incoming } from "../transport/transport.js";

// The three forms of RFC 9110, then RFC 3339. `Date.parse` alone would also take "1.5" and "-1" for dates.
const DATES = [
  /^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d GMT$/,
  /^[A-Z][a-z]{2,5}day, \d\d-[A-Z][a-z]{2}-\d\d \d\d:\d\d:\d\d GMT$/,
  /^[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d \d\d:\d\d:\d\d \d{4}$/,
  /^\d{4}-\d\d-\d\dT[\d:.]+Z$/,
];

/** Elsewhere, a rate limit's headers only say how the caller is doing. GitHub refuses with 403. */
const LIMITED_STATUSES = [403, 429, 503];
const RATE_LIMIT_PREFIXES = ["ratelimit", "x-ratelimit", "x-rate-limit"];
/** A time since 1970 that is this large is in milliseconds. */
const EPOCH_MS = 1e12;

/** How long the server asks its caller to wait, in milliseconds. */
export function readRetryAfter(response: Incoming): number | undefined {
  const asked = readWait(response.header("retry-after"), response);
  if (asked !== undefined || !LIMITED_STATUSES.includes(response.status)) return asked;

  let waitMs = readRateLimit(response);
  for (const prefix of RATE_LIMIT_PREFIXES) {
    const remaining = response.header(`${prefix}-remaining`);
    // With calls to spare, it was another limit that refused this one.
    const isSpent = remaining === undefined ? response.status !== 403 : Number(remaining) === 0;
    if (isSpent) waitMs ??= readWait(response.header(`${prefix}-reset`), response);
  }
  return waitMs;
}

/**
 * The IETF's `RateLimit` field lists limits as `"name";r=0;t=30`, with parameters in any order. All
 * that are spent must reset. An earlier draft has just one: `limit=9, remaining=0, reset=30`.
 */
function readRateLimit(response: Incoming): number | undefined {
  // A quoted name may hold anything.
  const field = response.header("ratelimit")?.replace(/"(\\.|[^"\\])*"?/g, "") ?? "";
  const limits = /(^|,)\s*remaining=/.test(field) ? [field] : field.split(",");
  const waits = limits
    .filter((limit) => /(^|[;,])\s*(r|remaining)=0+\s*([;,]|$)/.test(limit))
    .flatMap(
      (limit) => readWait(/(?:^|[;,])\s*(?:t|reset)=(\d+)/.exec(limit)?.[1], response) ?? [],
    );
  return waits.length > 0 ? Math.max(...waits) : undefined;
}

/** A number of seconds to wait, in milliseconds. From 1e9 up, a number is a time since 1970. */
export function readSeconds(text = ""): number | undefined {
  return /^\d{1,9}(\.\d+)?$/.test(text) ? Math.round(Number(text) * 1000) : undefined;
}

/** A point in time counts from the response's `Date`, in case clocks differ. */
function readWait(header: string | undefined, response: Incoming): number | undefined {
  if (header === undefined) return undefined;
  const text = header.trim();
  const until = /^\d{10,13}(\.\d+)?$/.test(text)
    ? Number(text) * (Number(text) < EPOCH_MS ? 1000 : 1)
    : readDate(text);
  if (until === undefined) return readSeconds(text);
  return Math.max(0, Math.round(until - (readDate(response.header("date")) ?? Date.now())));
}

function readDate(text = ""): number | undefined {
  if (!DATES.some((form) => form.test(text))) return undefined;
  const time = Date.parse(/(GMT|Z)$/.test(text) ? text : `${text} GMT`);
  return Number.isNaN(time) ? undefined : time;
}
