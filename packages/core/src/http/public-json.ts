import { isOption, isResult } from "../brand.js";

/**
 * What stands for a value in JSON that other programs read, given what its `toJSON` made of it.
 * The stored form would show them Turnout's tags, and the messages of server-side errors.
 */
export function publicForm(
  original: unknown,
  converted: unknown,
  describe: (error: unknown) => unknown,
): unknown {
  if (isOption(original)) {
    if (!original.some) return null;
    const inner = original.value as { toJSON?: () => unknown } | null | undefined;
    return publicForm(
      inner,
      typeof inner?.toJSON === "function" ? inner.toJSON() : (inner ?? null),
      describe,
    );
  }
  if (isResult(original)) {
    return original.ok
      ? { ok: true, value: original.value }
      : { ok: false, error: describe(original.error) };
  }
  return original instanceof Error ? describe(original) : converted;
}
