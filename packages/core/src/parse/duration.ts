import type { Option } from "../outcomes/option.js";
import { find } from "../creation/lookups.js";
import { trimmed, type Text } from "./text.js";

const MS_PER = {
  weeks: 604_800_000,
  days: 86_400_000,
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  ms: 1,
};

const amount = (unit: keyof typeof MS_PER, letter: string) =>
  `(?:(?<${unit}>\\d+(?:\\.\\d+)?)${letter})?`;

const NOTATIONS = /* @__PURE__ */ [
  // ISO 8601, without years and months, whose length varies.
  `P(?=.)${amount("weeks", "W")}${amount("days", "D")}(?:T(?=.)${amount("hours", "H")}${amount("minutes", "M")}${amount("seconds", "S")})?`,
  // .NET's TimeSpan. After a count of days, the hours are below 24.
  "(?:(?<days>\\d+)\\.(?=(?:[01]?\\d|2[0-3]):))?(?<hours>\\d+):(?<minutes>[0-5]\\d):(?<seconds>[0-5]\\d(?:\\.\\d+)?)",
  `(?=.)${amount("weeks", "w ?")}${amount("days", "d ?")}${amount("hours", "h ?")}${amount("minutes", "m ?")}${amount("seconds", "s ?")}${amount("ms", "ms")}`,
].map((notation) => new RegExp(`^(?<sign>-)?${notation}$`));

/** Parses a duration to milliseconds: `PT1H30M`, `1h 30m`, `250ms`, `01:30:00` or `2.01:30:00`. */
export function parseDuration(text: Text): Option<number> {
  return trimmed(text)
    .andThen((written) =>
      find(
        NOTATIONS.map((notation) => notation.exec(written)?.groups),
        (parts) => parts !== undefined,
      ),
    )
    .map((parts) => {
      const total = Object.entries(MS_PER).reduce(
        (sum, [unit, ms]) => sum + Number(parts[unit] ?? 0) * ms,
        0,
      );
      // 1.1 seconds is 1100.0000000000002 in binary arithmetic.
      const ms = Number(total.toFixed(4));
      return parts.sign ? 0 - ms : ms;
    })
    .filter((ms) => Math.abs(ms) <= Number.MAX_SAFE_INTEGER);
}
