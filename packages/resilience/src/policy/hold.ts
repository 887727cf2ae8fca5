/** A run's claim on a bulkhead slot, which lasts until all the work that began under it has ended. */
export class Hold {
  /** The claim on the next bulkhead out, if the pipeline has several. */
  readonly outer: Hold | undefined;
  readonly #slots: { release(): void };
  #holders = 1;

  constructor(slots: { release(): void }, outer: Hold | undefined) {
    this.#slots = slots;
    this.outer = outer;
  }

  /** Keeps the slot for work that may outlive the run, as it does after a timeout. */
  extendOver(work: Promise<unknown>): void {
    // Only a policy from elsewhere starts work after its run has ended, and the slot is gone then.
    if (this.#holders === 0) return;
    this.#holders++;
    const letGo = () => this.letGo();
    work.then(letGo, letGo);
    this.outer?.extendOver(work);
  }

  letGo(): void {
    if (--this.#holders === 0) this.#slots.release();
  }
}
