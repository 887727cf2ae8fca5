/** The times of the calls admitted in the last `windowMs`, oldest first. */
export class SlidingWindow {
  #times: number[] = [];
  #oldest = 0;
  #pausedUntil = -Infinity;

  pauseUntil(time: number): void {
    this.#pausedUntil = Math.max(this.#pausedUntil, time);
  }

  /** Admits a call and gives 0, or gives the time until one would be admitted. */
  admit(now: number, limit: number, windowMs: number): number {
    let oldestTime = this.#times[this.#oldest];
    while (oldestTime !== undefined && oldestTime + windowMs <= now) {
      oldestTime = this.#times[++this.#oldest];
    }
    if (oldestTime !== undefined && this.#times.length - this.#oldest >= limit) {
      return Math.max(oldestTime + windowMs, this.#pausedUntil) - now;
    }
    if (now < this.#pausedUntil) return this.#pausedUntil - now;

    // Cutting only when half has expired keeps the cost of a call constant on average.
    if (this.#oldest * 2 > this.#times.length) {
      this.#times = this.#times.slice(this.#oldest);
      this.#oldest = 0;
    }
    this.#times.push(now);
    return 0;
  }
}
