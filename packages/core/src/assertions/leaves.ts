import { membersOf } from "../errors/classify.js";

/** The members of a `CombinedError`, with nested ones opened. Any other error is a list of one. */
export function leavesOf(error: unknown): readonly unknown[] {
  return membersOf(error)?.flatMap(leavesOf) ?? [error];
}
