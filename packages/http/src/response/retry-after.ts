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
/** A reset this large is a time since 1970, and no number of seconds to wait. */
const EPOCH_SECONDS = 1e9;
const EPOCH_MS = 1e12;

/** How long the server asks its caller to wait, in milliseconds. */
export function readRetryAfter(response: Incoming): number | undefined {
  const asked = response.header("retry-after");
  if (asked !== undefined) return readWait(asked, response);
  if (!LIMITED_STATUSES.includes(response.status)) return undefined;

  // The IETF's drafts have `RateLimit: limit=9, remaining=0, reset=30` and `"name";r=0;t=30`.
  const fields = response.header("ratelimit") ?? "";
  const spent = /\b(?:r|remaining)=0\s*[;,]\s*(?:t|reset)=(\d+)/.exec(fields)?.[1];
  if (spent) return readWait(spent, response);
  for (const prefix of RATE_LIMIT_PREFIXES) {
    const reset = response.header(`${prefix}-reset`);
    const remaining = response.header(`${prefix}-remaining`);
    // With calls to spare, it was another limit that refused this one.
    const isSpent = remaining === undefined ? response.status !== 403 : Number(remaining) === 0;
    if (reset !== undefined && isSpent) return readWait(reset, response);
  }
  return undefined;
}

/** A point in time counts from the response's `Date`, in case clocks differ. */
function readWait(header: string, response: Incoming): number | undefined {
  const text = header.trim();
  const number = /^\d{1,13}(\.\d+)?$/.test(text) ? Number(text) : undefined;
  if (number !== undefined && number < EPOCH_SECONDS) return Math.round(number * 1000);
  const until = number === undefined ? readDate(text) : number * (number < EPOCH_MS ? 1000 : 1);
  if (until === undefined) return undefined;
  return Math.max(0, Math.round(until - (readDate(response.header("date")) ?? Date.now())));
}

function readDate(text = ""): number | undefined {
  if (!DATES.some((form) => form.test(text))) return undefined;
  const time = Date.parse(/(GMT|Z)$/.test(text) ? text : `${text} GMT`);
  return Number.isNaN(time) ? undefined : time;
}
