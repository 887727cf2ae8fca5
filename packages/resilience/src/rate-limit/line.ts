import type { Scope } from "../policy/scope.js";
import { keepingAlive } from "../policy/waiting.js";
import { LinkedList, type Link } from "../state/linked-list.js";

export type Place = Link<{ wake?: () => void }>;

/** The runs of one key that have yet to start, in order of arrival. */
export class Line {
  /** The first of them starts no sooner than this. */
  opensAt = 0;
  readonly #places = new LinkedList<Place["item"]>();
  /** The runs that know that they must wait. The others have not had their first answer. */
  readonly #queued = new Set<Place>();
  readonly #linesWithQueue: Set<Line>;

  /** A line is in `linesWithQueue` for as long as any of its runs is queued. */
  constructor(linesWithQueue: Set<Line>) {
    this.#linesWithQueue = linesWithQueue;
  }

  get isEmpty(): boolean {
    return this.#places.size === 0;
  }

  get queueLength(): number {
    return this.#queued.size;
  }

  join(): Place {
    return this.#places.append({});
  }

  leave(place: Place): void {
    this.#places.remove(place);
    if (this.#queued.delete(place) && this.#queued.size === 0) this.#linesWithQueue.delete(this);
    this.#places.first?.item.wake?.();
  }

  /** Queues the run. Ends when everyone ahead has left, or the scope aborts. */
  queue(place: Place, scope: Scope): Promise<void> | undefined {
    this.#queued.add(place);
    this.#linesWithQueue.add(this);
    if (place === this.#places.first || scope.aborted) return undefined;
    const reached = new Promise<void>((resolve) => {
      const wake = () => {
        scope.offAbort(wake);
        resolve();
      };
      place.item.wake = wake;
      scope.onAbort(wake);
    });
    return keepingAlive(reached);
  }
}
