import type { Option } from "../outcomes/option.js";
import { single } from "../creation/lookups.js";
import { remembered } from "./locale.js";

const DAY_MS = 86_400_000;

const formatFor = /* @__PURE__ */ remembered(
  (timeZone) => new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }),
);

/** Reads `Z`, `+02`, `+0200`, `+02:00` and `GMT+00:19:32`. `NaN` for one that no clock shows. */
export function offsetToMs(offset: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = offset.match(/\d\d?/g)?.map(Number) ?? [];
  const ms = hours < 24 && minutes < 60 ? ((hours * 60 + minutes) * 60 + seconds) * 1000 : NaN;
  return /[-\u2212]/.test(offset) ? -ms : ms;
}

/** The instant at which a zone's clocks show a time. `none` when they skip it, or show it twice. */
export function instantIn(timeZone: string, wallMs: number): Option<number> {
  const offsetAt = (instant: number) =>
    offsetToMs(
      formatFor(timeZone)
        .formatToParts(instant)
        .find(({ type }) => type === "timeZoneName")?.value ?? "",
    );
  const candidates = new Set([-DAY_MS, DAY_MS].map((shift) => wallMs - offsetAt(wallMs + shift)));
  return single(candidates, (instant) => instant + offsetAt(instant) === wallMs);
}
