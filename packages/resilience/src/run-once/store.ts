/**
 * Where `runOnce` keeps one record for each key. A record is text that the store need not
 * understand, and counts as absent once its `ttlMs` has passed. Each method must be atomic, and
 * throws when the store cannot be reached.
 */
export interface RunOnceStore {
  /**
   * Stores `record` unless the key has one, and returns the record that the key then has. Returns
   * `undefined` when another transaction has locked the key.
   */
  claim(
    key: string,
    record: string,
    ttlMs: number,
  ): string | undefined | PromiseLike<string | undefined>;
  /** Stores `record` in place of `claim`. Returns `false` when another run has taken the key. */
  replace(
    key: string,
    claim: string,
    record: string,
    ttlMs: number,
  ): boolean | PromiseLike<boolean>;
  /** Deletes the key's record, if that is still `claim`. */
  release(key: string, claim: string): unknown;
  /**
   * Runs `work` in a transaction, which a rejection rolls back. With this method the record and the
   * operation's own writes commit together, provided that both use that transaction.
   */
  transaction?<T>(work: () => Promise<T>): PromiseLike<T>;
}
