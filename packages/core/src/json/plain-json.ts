/** A value as `JSON.parse` would give it back, so with its dates as text. One that JSON cannot hold is unchanged. */
export function asPlainJson(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value));
  } catch {
    return value;
  }
}
