import { notify } from "../../base/notify.js";

/** Hands the real error to `onError`, or to `log` when there is no such hook or it fails. */
export function callOnError<Details>(
  onError: ((error: unknown, details: Details) => unknown) | undefined,
  error: unknown,
  details: Details,
  log: (error: unknown) => void,
): void {
  notify(async () => {
    if (onError === undefined) return log(error);
    try {
      await onError(error, details);
    } catch (cause) {
      log(error);
      log(new Error("The onError option threw", { cause }));
    }
  });
}
