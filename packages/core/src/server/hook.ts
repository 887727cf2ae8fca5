import { notify } from "../base/notify.js";
import { isThenable } from "../base/shapes.js";

/** Runs one of the user's synchronous options, so that what goes wrong in it names the option. */
export function callHook<T>(name: string, call: () => T): T {
  let returned: T;
  try {
    returned = call();
  } catch (cause) {
    throw new Error(`The ${name} option threw`, { cause });
  }
  if (!isThenable(returned)) return returned;
  notify(() => returned);
  throw new TypeError(`The ${name} option returned a promise, but must be synchronous`);
}
