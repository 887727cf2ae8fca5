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
  /** For a turn that was granted ahead: whether a pause has begun since. It never rejects. */
  readonly isPaused?: () => Promise<boolean>;
  /** Ends the run, when the gate could not tell. */
  readonly failure?: AnyResult;
}

/** Keeps the count of a rate limit. */
export interface Gate {
  /** It may grant a turn that is up to `patienceMs` away. */
  take(key: string | undefined, patienceMs: number): Turn | Promise<Turn>;
  /** Grants no turn for this long. It never shortens a pause, and never rejects. */
  pause(key: string | undefined, pauseMs: number): void | Promise<void>;
}

const AT_ONCE: Turn = { isGranted: true, waitMs: 0 };

/** The count of this process. It grants nothing ahead, so a late timer cannot cause a burst. */
export function localGate({ limit, windowMs, maxKeys }: LimitSettings): Gate {
  const windows = new LruMap<string | undefined, SlidingWindow>(maxKeys);
  const windowOf = (key: string | undefined) =>
    windows.get(key) ?? windows.set(key, new SlidingWindow());
  return {
    take(key) {
      const waitMs = windowOf(key).admit(now(), limit, windowMs);
      return waitMs === 0 ? AT_ONCE : { isGranted: false, waitMs };
    },
    pause: (key, pauseMs) => windowOf(key).pauseUntil(now() + pauseMs),
  };
}
