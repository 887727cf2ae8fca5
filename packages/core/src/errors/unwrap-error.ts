/**
 * Thrown when `unwrap` or `unwrapErr` is called on the wrong case. That is a bug, so unlike a
 * `DomainError` it has a stack. Its `cause` is what the result held instead.
 */
export class UnwrapError extends Error {
  override readonly name = "UnwrapError";
}
