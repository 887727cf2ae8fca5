const MAX_REMEMBERED = 64;

/** Intl's formatters are slow to make, and their keys may come from users, so the memory is bounded. */
export function remembered<T>(make: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    const value = known.get(key) ?? make(key);
    if (!known.has(key) && known.size >= MAX_REMEMBERED) known.clear();
    known.set(key, value);
    return value;
  };
}

/** Intl falls back to the machine's own locale for one it lacks, which would be a guess. */
export function requireLocale(locale: string): string {
  if (Intl.NumberFormat.supportedLocalesOf(locale).length > 0) return locale;
  throw new RangeError(`The locale "${locale}" is not supported by this runtime`);
}

const digitsOf = /* @__PURE__ */ remembered((locale) => {
  const format = new Intl.NumberFormat(requireLocale(locale));
  return Array.from({ length: 10 }, (_, digit) => format.format(digit));
});

/** Evens out what is typed differently from how Intl prints it: digits, spaces, dashes and direction marks. */
export function normalise(text: string, locale: string): string {
  const digits = digitsOf(locale);
  return text
    .replace(/\p{Nd}/gu, (digit) =>
      digits.includes(digit) ? String(digits.indexOf(digit)) : digit,
    )
    .replace(/[\u200e\u200f\u061c]/g, "")
    .replace(/\s/g, " ")
    .replaceAll("\u2212", "-")
    .replaceAll("\u2019", "'");
}
