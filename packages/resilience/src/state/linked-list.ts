export interface Link<T> {
  readonly item: T;
  previous: Link<T> | undefined;
  next: Link<T> | undefined;
}

/**
 * A queue that items can also leave from the middle. A `Set` would do, but finding its first item
 * gets slower with every item deleted before it.
 */
export class LinkedList<T> {
  first: Link<T> | undefined;
  size = 0;
  #last: Link<T> | undefined;

  append(item: T): Link<T> {
    const link = { item, previous: undefined, next: undefined };
    this.#attach(link);
    return link;
  }

  remove({ previous, next }: Link<T>): void {
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    this.size--;
  }

  moveToEnd(link: Link<T>): void {
    if (link === this.#last) return;
    this.remove(link);
    this.#attach(link);
  }

  #attach(link: Link<T>): void {
    link.previous = this.#last;
    link.next = undefined;
    if (this.#last) this.#last.next = link;
    else this.first = link;
    this.#last = link;
    this.size++;
  }
}
