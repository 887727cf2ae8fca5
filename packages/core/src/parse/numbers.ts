import { none, some } from "../outcomes/option-runtime.js";
import type { Option } from "../outcomes/option.js";
import { normalise, remembered, requireLocale } from "./locale.js";
import { trimmed, type Text } from "./text.js";

/** How numbers are written. */
export interface NumberOptions {
  /** Accepts this locale's digits, decimal sign and grouping. Without it: `-1234.5`, ungrouped. */
  readonly locale?: string | undefined;
}

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i;

/** Parses a decimal integer that a `number` holds exactly. */
export function parseInteger(text: Text, options: NumberOptions = {}): Option<number> {
  // Adding zero turns -0 into 0.
  return plainForm(text, INTEGER, options)
    .map((plain) => Number(plain) + 0)
    .filter(Number.isSafeInteger);
}

/** Parses a decimal integer of any size. */
export function parseBigInt(text: Text, options: NumberOptions = {}): Option<bigint> {
  return plainForm(text, INTEGER, options).map(BigInt);
}

/** Parses a decimal, exponent allowed. `none` on overflow, underflow or loss of whole digits. */
export function parseNumber(text: Text, options: NumberOptions = {}): Option<number> {
  return plainForm(text, DECIMAL, options).filter(fitsNumber).map(Number);
}

function fitsNumber(plain: string): boolean {
  const size = Math.abs(Number(plain));
  if (size === 0) return !/^[^e]*[1-9]/i.test(plain);
  // An exponent says that the low digits do not matter. Digits that are written out do.
  return size <= (/e/i.test(plain) ? Number.MAX_VALUE : Number.MAX_SAFE_INTEGER);
}

function plainForm(text: Text, form: RegExp, { locale }: NumberOptions): Option<string> {
  return trimmed(text)
    .andThen((written) => (locale === undefined ? some(written) : delocalise(written, locale)))
    .filter((plain) => form.test(plain));
}

const notationOf = /* @__PURE__ */ remembered((locale) => {
  const parts = new Intl.NumberFormat(requireLocale(locale)).formatToParts(1234567890.5);
  const sign = (type: string) =>
    normalise(parts.find((part) => part.type === type)?.value ?? ",", locale);
  const sizes = parts
    .filter((part) => part.type === "integer")
    .map((part) => [...part.value].length);
  // India groups the last three digits, then by twos.
  return {
    group: sign("group"),
    decimal: sign("decimal"),
    last: sizes.at(-1) ?? 3,
    inner: sizes.at(-2) ?? 3,
  };
});

/** Group signs in the wrong places mean another notation: in German, `1.5` is not 15. */
function delocalise(written: string, locale: string): Option<string> {
  const { group, decimal, last, inner } = notationOf(locale);
  const [whole = "", ...fraction] = normalise(written, locale).split(decimal);
  const [lead = "", ...groups] = whole.split(group);
  const isGroupedRightly =
    groups.length === 0 ||
    (new RegExp(`^[+-]?[1-9]\\d{0,${inner - 1}}$`).test(lead) &&
      groups.every(
        (digits, index) =>
          /^\d+$/.test(digits) && digits.length === (index === groups.length - 1 ? last : inner),
      ));
  const joined = lead + groups.join("");
  return isGroupedRightly && !joined.includes(".") ? some([joined, ...fraction].join(".")) : none;
}
