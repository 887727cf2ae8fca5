/** Ends at once, so that `yield*` evaluates to the value without suspending the generator. */
export class Proceed<T> implements IteratorReturnResult<T> {
  declare readonly done: true;
  declare readonly value: T;

  constructor(value: T) {
    this.done = true;
    this.value = value;
  }

  next(): this {
    return this;
  }
}

/** Yields the failure to whoever runs the generator, once, so that spreading it ends. */
export function halt<Failure>(failure: Failure): Iterator<Failure> {
  return [failure].values();
}
