import { LinkedList, type Link } from "./linked-list.js";

export const DEFAULT_MAX_KEYS = 10_000;

/** A map that forgets its least recently used key when it is full. */
export class LruMap<Key, Value> {
  readonly #maxSize: number;
  readonly #links = new Map<Key, Link<{ readonly key: Key; readonly value: Value }>>();
  #byUse = new LinkedList<{ readonly key: Key; readonly value: Value }>();

  constructor(maxSize: number) {
    this.#maxSize = maxSize;
  }

  get(key: Key): Value | undefined {
    const link = this.#links.get(key);
    if (link === undefined) return undefined;
    this.#byUse.moveToEnd(link);
    return link.item.value;
  }

  set(key: Key, value: Value): Value {
    this.delete(key);
    const oldest = this.#byUse.first;
    if (oldest && this.#links.size === this.#maxSize) this.delete(oldest.item.key);
    this.#links.set(key, this.#byUse.append({ key, value }));
    return value;
  }

  delete(key: Key): void {
    const link = this.#links.get(key);
    if (link === undefined) return;
    this.#links.delete(key);
    this.#byUse.remove(link);
  }

  clear(): void {
    this.#links.clear();
    this.#byUse = new LinkedList();
  }
}
