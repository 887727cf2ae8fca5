import type { Scope } from "../policy/scope.js";
import { keepingAlive } from "../policy/waiting.js";
import { LinkedList, type Link } from "../state/linked-list.js";

export type Place = Link<{ wake?: () => void }>;

/** The runs of one key that have yet to start, in order of arrival. */
export class Line {
  /** How many of them know that they must wait. The others have not had their first answer. */
  waiting = 0;
  /** The first of them starts no sooner than this. */
  opensAt = 0;
  readonly #places = new LinkedList<Place["item"]>();

  get isEmpty(): boolean {
    return this.#places.size === 0;
  }

  join(): Place {
    return this.#places.append({});
  }

  leave(place: Place): void {
    this.#places.remove(place);
    this.#places.first?.item.wake?.();
  }

  /** Ends when everyone ahead has left, or the scope aborts. */
  reachFront(place: Place, scope: Scope): Promise<void> | undefined {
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
