/**
 * Thrown when `unwrap` or `unwrapErr` meets the other case. It is a bug, so unlike a `DomainError`
 * it has a stack. Its `cause` is what the result held instead.
 */
export class UnwrapError extends Error {
  override readonly name = "UnwrapError";
}
