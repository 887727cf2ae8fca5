import { fromThrowable, ResultAsync, safeTry } from "neverthrow";

export { err, fromPromise, Ok, ok as succeed, Result } from "neverthrow";
export { fromThrowable, ResultAsync, safeTry };
export const version = 1;
