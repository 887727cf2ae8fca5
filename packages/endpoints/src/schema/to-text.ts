/** A value as it is written in a URL, a header or a form. In a path or a header, a list has commas. */
export function toText(value: unknown): string {
  if (Array.isArray(value)) return value.map(toText).join(",");
  // Unlike toISOString, toJSON does not throw on an invalid date.
  return String(value instanceof Date ? value.toJSON() : value);
}

/** Each member as text, without those that are `null` or `undefined`. */
export function toTexts(values: object): Record<string, string> {
  const given = Object.entries(values).filter(([, value]) => value != null);
  return Object.fromEntries(given.map(([name, value]) => [name, toText(value)]));
}
