import type { AnyResult } from "@turnout/core";
import { now } from "../state/clock.js";
import { LruMap } from "../state/lru-map.js";
import type { LimitSettings } from "./options.js";
import { SlidingWindow } from "./sliding-window.js";

/** A gate's answer to one run. */
export interface Turn {
  /** Whether the run now counts against the limit. If not, it has to ask again. */
  readonly isGranted: boolean;
  /** How long until it may start, or until asking again can help. */
  readonly waitMs: number;
  /** Frees a turn that was granted and will not be used. It never rejects. */
  readonly giveBack?: () => Promise<unknown>;
  /** Ends the run, when the gate could not tell. */
  readonly failure?: AnyResult;
}

/** Keeps the count of a rate limit. It may grant a turn that is up to `patienceMs` away. */
export type Gate = (key: string | undefined, patienceMs: number) => Turn | Promise<Turn>;

const AT_ONCE: Turn = { isGranted: true, waitMs: 0 };

/** The count of this process. It grants nothing ahead, so a late timer cannot cause a burst. */
export function localGate(settings: LimitSettings): (key: string | undefined) => Turn {
  const { limit, windowMs, maxKeys } = settings;
  const windows = new LruMap<string | undefined, SlidingWindow>(maxKeys);
  return (key) => {
    const window = windows.get(key) ?? windows.set(key, new SlidingWindow());
    const waitMs = window.admit(now(), limit, windowMs);
    return waitMs === 0 ? AT_ONCE : { isGranted: false, waitMs };
  };
}
