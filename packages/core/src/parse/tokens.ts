// Abbreviations end in a full stop, or in Devanagari's or Hebrew's sign for one.
export const NAME = "\\p{L}[\\p{L}\\p{M}\\d.\\u0970\\u05f3' ]{0,30}?";

/** The pattern of each token of a format. Its named group is the field that it gives. */
export const TOKENS: Readonly<Record<string, string>> = {
  yyyy: "(?<year>\\d{4})",
  yy: "(?<shortYear>\\d\\d)",
  MMMM: `(?<month>${NAME})`,
  MMM: `(?<month>${NAME})`,
  MM: "(?<month>\\d\\d)",
  M: "(?<month>\\d\\d?)",
  dddd: `(?<weekday>${NAME})`,
  ddd: `(?<weekday>${NAME})`,
  dd: "(?<day>\\d\\d)",
  d: "(?<day>\\d\\d?)",
  HH: "(?<hour>\\d\\d)",
  H: "(?<hour>\\d\\d?)",
  hh: "(?<hour>\\d\\d)",
  h: "(?<hour>\\d\\d?)",
  mm: "(?<minute>\\d\\d)",
  m: "(?<minute>\\d\\d?)",
  ss: "(?<second>\\d\\d)",
  s: "(?<second>\\d\\d?)",
  SSS: "(?<fraction>\\d{3})",
  a: `(?<half>${NAME})`,
  XXX: "(?<offset>Z|[+-]\\d\\d:\\d\\d)",
  // As .NET spells them.
  tt: `(?<half>${NAME})`,
  zzz: "(?<offset>[+-]\\d\\d:\\d\\d)",
  zz: "(?<offset>[+-]\\d\\d)",
  z: "(?<offset>[+-]\\d\\d?)",
  K: "(?<offset>Z|[+-]\\d\\d:?\\d\\d)?",
  Z: "(?<offset>Z)",
  GMT: "(?<offset>GMT)",
  T: "T",
};

export function whole(source: string): RegExp {
  return new RegExp(`^${source}$`, "iu");
}

export function escape(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}
