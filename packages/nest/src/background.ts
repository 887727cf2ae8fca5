import type { Type } from "@nestjs/common";
import { isResult, isThenable } from "@turnout/core/integration";
import { log } from "./log.js";
import { wrapMethod, type Method } from "./wrap-method.js";

const LIFECYCLE_HOOK =
  /^(onModule(Init|Destroy)|onApplication(Bootstrap|Shutdown)|beforeApplicationShutdown)$/;
const ON_EVENT = "EVENT_LISTENER_METADATA";
/** The metadata of `@Cron` and its siblings, of `@OnEvent`, and of BullMQ's listeners. */
const LISTENERS = [
  "SCHEDULER_TYPE",
  ON_EVENT,
  "bullmq:worker_events_metadata",
  "bullmq:queue_events_metadata",
];

/**
 * Nest calls some methods with no interceptor, and takes whatever they return for a success. Where
 * it acts on a throw, a failure is thrown. Where it would only log one, the failure is logged and
 * still returned, since the app may call such a method too.
 */
export function keepFailuresOf(owner: Type, name: string): void {
  const prototype = owner.prototype as Record<string, Method>;
  const method = prototype[name] as Method;
  const mustThrow = isThrowAwaited(owner, name, method);
  if (!mustThrow && !LISTENERS.some((key) => Reflect.hasMetadata(key, method))) return;
  const open = mustThrow ? unwrapped : logging(`${owner.name}.${name}`);
  wrapMethod(prototype, name, (original, args) => open(original(...args)));
}

function isThrowAwaited(owner: Type, name: string, method: Method): boolean {
  if (name === "process" && Reflect.hasMetadata("bullmq:processor_metadata", owner)) return true;
  if (name === "handle" && Reflect.hasMetadata("__eventsHandler__", owner)) return true;
  if (LIFECYCLE_HOOK.test(name) || Reflect.hasMetadata("bull:module_queue_process", method))
    return true;
  const events = Reflect.getMetadata(ON_EVENT, method) as
    { options?: { suppressErrors?: boolean } }[] | undefined;
  return events?.some(({ options }) => options?.suppressErrors === false) === true;
}

function unwrapped(returned: unknown): unknown {
  if (isThenable(returned)) return Promise.resolve(returned).then(unwrapped);
  return isResult(returned) ? returned.unwrapOrThrow() : returned;
}

function logging(place: string): (returned: unknown) => unknown {
  return function open(returned): unknown {
    // Not any thenable: a query builder would run, and an `AsyncResult` must stay one.
    if (returned instanceof Promise) return returned.then(open);
    const result = returned as { tapErr?(listener: (error: unknown) => void): unknown } | undefined;
    return result?.tapErr?.((error) => log(place, error)) ?? returned;
  };
}
