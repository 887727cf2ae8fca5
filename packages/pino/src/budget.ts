/** The limits on what is logged. Sizes are in characters. */
export const LIMITS = {
  /** One error, with its causes and members. */
  error: 32_000,
  /** The `data` or the `context` of one error. */
  facts: 4_000,
  /** The fields of an event, or the metadata of a result. */
  fields: 16_000,
  stack: 4_000,
  text: 1_000,
  items: 100,
  depth: 10,
  causes: 10,
  members: 20,
} as const;

/** About what quotes, separators and a short key take up. It makes empty values count too. */
const COST_PER_VALUE = 8;

/**
 * The room that is left in a line. Limits on depth and length alone multiply, so a value that is
 * both deep and wide would get past them.
 */
export class Budget {
  readonly #parent: Budget | undefined;
  #left: number;

  constructor(size: number, parent?: Budget) {
    this.#left = size;
    this.#parent = parent;
  }

  get isSpent(): boolean {
    return this.#left <= 0 || (this.#parent?.isSpent ?? false);
  }

  spend(characters = 0): void {
    this.#left -= characters + COST_PER_VALUE;
    this.#parent?.spend(characters);
  }

  /** Truncates a string to the limit, and subtracts its length from the budget. */
  text(text: string, limit: number = LIMITS.text): string {
    this.spend(Math.min(text.length, limit));
    if (text.length <= limit) return text;
    // Half of a surrogate pair is not valid UTF-8, which some log stores refuse.
    const kept = text.slice(0, limit).replace(/[\ud800-\udbff]$/, "");
    return `${kept}[${text.length - kept.length} more characters]`;
  }

  /** Converts items until the limit is reached or the room is used up. */
  take<Item, Converted>(
    items: Iterable<Item>,
    limit: number,
    convert: (item: Item) => Converted,
  ): Converted[] {
    const taken: Converted[] = [];
    for (const item of items) {
      if (taken.length === limit || this.isSpent) break;
      taken.push(convert(item));
    }
    return taken;
  }
}
