import type { AsyncResult, ConflictError, NotFoundError, Option, Result } from "@turnout/core";

// Globals, so that a case of one line needs no imports of its own.
declare global {
  interface User {
    readonly id: string;
  }
  type Found = Result<User, NotFoundError>;
  const id: string;
  const ids: string[];
  const flag: boolean;
  const user: User;
  function find(id: string): Found;
  function findLater(id: string): AsyncResult<User, NotFoundError>;
  function findPromise(id: string): Promise<Found>;
  function findMaybe(id: string): Found | undefined;
  function save(user: User): Result<number, ConflictError>;
  function saveLater(user: User): AsyncResult<number, ConflictError>;
  function nickname(user: User): Option<string>;
  function email(user: User): Promise<string>;
  function log(...values: unknown[]): void;
  const console: { log: typeof log };
}
