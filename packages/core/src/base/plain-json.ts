/** A value as plain JSON, with dates and BigInts as text. Unchanged if JSON cannot hold it. */
export function asPlainJson(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value, bigIntAsText));
  } catch {
    return value;
  }
}

function bigIntAsText(_key: string, value: unknown): unknown {
  return typeof value === "bigint" ? String(value) : value;
}

/** The date that JSON wrote so: ISO text, or `null` for an invalid one. Otherwise `undefined`. */
export function dateFromJson(text: unknown): Date | undefined {
  const date = new Date(typeof text === "string" ? text : NaN);
  return date.toJSON() === text ? date : undefined;
}

/** The BigInt that was written as this text, or `undefined`. */
export function bigIntFromJson(text: unknown): bigint | undefined {
  return typeof text === "string" && /^-?\d+$/.test(text) ? BigInt(text) : undefined;
}
