import { checkOptions, count, fraction } from "../policy/option-rules.js";

/** A retry budget: limits the retries of all runs together, so they cannot worsen an outage. */
export interface RetryBudgetOptions {
  /** The retries that each run earns: 0.2 allows one for every five runs. Default: 0.2. */
  readonly ratio?: number | undefined;
  /** How many retries can be saved up. The budget starts with this many. Default: 10. */
  readonly maxBurst?: number | undefined;
}

/** Ten times 0.1 is a little under 1. */
const ROUNDING = 1e-9;

export class RetryBudget {
  readonly #ratio: number;
  readonly #maxBurst: number;
  #balance: number;

  constructor(options: RetryBudgetOptions) {
    checkOptions("retry: budget", options, { ratio: fraction, maxBurst: count(1) });
    this.#ratio = options.ratio ?? 0.2;
    this.#balance = this.#maxBurst = options.maxBurst ?? 10;
  }

  earn(): void {
    this.#balance = Math.min(this.#balance + this.#ratio, this.#maxBurst);
  }

  trySpend(): boolean {
    if (this.#balance < 1 - ROUNDING) return false;
    this.#balance--;
    return true;
  }
}
