import { Stream } from "node:stream";
import { types } from "node:util";
import { StreamableFile } from "@nestjs/common";
import { NotFoundError } from "@turnout/core";
import { toProblem, type ProblemOptions, type Reply } from "@turnout/core/http";
import { isResult, isThenable, release, toPublic, toReply } from "@turnout/core/integration";
import { concatMap, from, isObservable, mergeAll, of, type Observable } from "rxjs";
import { toException } from "./failure.js";

/** Makes of a success's value what Nest is given. */
type Open = (value: unknown) => unknown;

/**
 * What a handler would have returned or thrown without results. Anything else is left alone. An
 * observable may hold results, and a result an observable.
 */
export function opened(returned: unknown, open: Open): unknown {
  if (isObservable(returned)) return openEach(returned, open);
  if (!isResult(returned)) return returned;
  if (!returned.ok) throw toException(returned.error);
  return isObservable(returned.value) ? openEach(returned.value, open, open) : open(returned.value);
}

export function openEach(
  items: Observable<unknown>,
  open: Open,
  openOther?: Open,
): Observable<unknown> {
  const openItem = (item: unknown): Observable<unknown> => {
    if (isThenable(item)) return from(Promise.resolve(item).then(openItem)).pipe(mergeAll());
    if (!isResult(item)) return of(openOther ? openOther(item) : item);
    const value = opened(item, open);
    return isObservable(value) ? value : of(value);
  };
  return items.pipe(concatMap(openItem));
}

export function isAsyncGenerator(value: unknown): value is AsyncGenerator<unknown> {
  return types.isGeneratorObject(value) && Symbol.asyncIterator in value;
}

/** Nest 12 streams a generator, which runs only after the interceptors have. */
export async function* openYields(
  items: AsyncIterable<unknown>,
  open: Open,
  isInSuccess: boolean,
  mapThrow: (thrown: unknown) => unknown,
): AsyncGenerator<unknown> {
  try {
    for await (const item of items)
      yield isInSuccess && !isResult(item) ? open(item) : opened(item, open);
  } catch (thrown) {
    throw mapThrow(thrown);
  }
}

/** A success's value as one `Reply`, out of its options and in its public form. */
export function replyOf(given: unknown, options: ProblemOptions): Reply {
  const success = toReply(given);
  if (success === undefined) throw toException(new NotFoundError());
  return success.as === "json" ? { ...success, value: publicly(success.value, options) } : success;
}

/** Whether a reply says nothing that its value does not. */
export function isBare({ as, status, headers }: Reply): boolean {
  return as === "json" && status === undefined && Object.keys(headers).length === 0;
}

/** A success as the answer to a message. */
export function messageValue(given: unknown, options: ProblemOptions): unknown {
  const { as, value } = replyOf(given, options);
  if (as !== "raw") return value;
  release(value);
  throw new TypeError("A rawReply can only be sent over HTTP. Return plain data");
}

/** Runs before the interceptors, which would commit, cache or serialise whatever they were given. */
function publicly(value: unknown, options: ProblemOptions): unknown {
  if (isResult(value)) refuse("another result", "Use andThen instead of map, or flatten");
  if (isThenable(value)) refuse("a promise", "Await it, or use AsyncResult");
  if (isObservable(value)) refuse("an observable", "Put it directly in ok");
  if (value instanceof Response) refuse("a Response", "Wrap its body in rawReply");
  if (value instanceof StreamableFile || value instanceof Stream) return value;
  return toPublic(value, (error) => toProblem(error, options), "instances");
}

function refuse(what: string, advice: string): never {
  throw new TypeError(`A success value is sent as JSON, but this one is ${what}. ${advice}`);
}
