/** A value as plain JSON, with its dates and BigInts as text. One that JSON cannot hold is unchanged. */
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
