import type { Scope } from "../policy/scope.js";
import { keepingAlive } from "../policy/waiting.js";
import { LinkedList } from "../state/linked-list.js";

/** A fair semaphore. */
export class Slots {
  taken = 0;
  readonly #size: number;
  readonly #waiters = new LinkedList<() => void>();

  constructor(size: number) {
    this.#size = size;
  }

  get queued(): number {
    return this.#waiters.size;
  }

  tryTake(): boolean {
    if (this.taken === this.#size) return false;
    this.taken++;
    return true;
  }

  /** Gives `true` with a slot taken, or `false` as soon as the scope aborts. */
  wait(scope: Scope): Promise<boolean> {
    const turn = new Promise<boolean>((resolve) => {
      const leave = () => {
        this.#waiters.remove(place);
        resolve(false);
      };
      const place = this.#waiters.append(() => {
        scope.offAbort(leave);
        resolve(true);
      });
      scope.onAbort(leave);
    });
    return keepingAlive(turn);
  }

  /** The slot passes straight to the first waiter, so that a newcomer cannot take it in between. */
  release(): void {
    const first = this.#waiters.first;
    if (first === undefined) {
      this.taken--;
    } else {
      this.#waiters.remove(first);
      first.item();
    }
  }
}
