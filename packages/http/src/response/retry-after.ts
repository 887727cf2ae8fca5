// The three forms of RFC 9110. `Date.parse` alone would also take "1.5" and "-1" for dates.
const HTTP_DATES = [
  /^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d GMT$/,
  /^[A-Z][a-z]{2,5}day, \d\d-[A-Z][a-z]{2}-\d\d \d\d:\d\d:\d\d GMT$/,
  /^[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d \d\d:\d\d:\d\d \d{4}$/,
];

/** `Retry-After` in milliseconds. A date counts from the response's `Date`, in case clocks differ. */
export function readRetryAfter(
  header: string | undefined,
  sentAt: string | undefined,
): number | undefined {
  const text = header?.trim() ?? "";
  if (/^\d{1,12}$/.test(text)) return Number(text) * 1000;
  const until = readHttpDate(text);
  return until === undefined
    ? undefined
    : Math.max(0, until - (readHttpDate(sentAt) ?? Date.now()));
}

function readHttpDate(text = ""): number | undefined {
  if (!HTTP_DATES.some((form) => form.test(text))) return undefined;
  const time = Date.parse(text.endsWith("GMT") ? text : `${text} GMT`);
  return Number.isNaN(time) ? undefined : time;
}
