import { Stream } from "node:stream";
import { StreamableFile } from "@nestjs/common";
import { NotFoundError } from "@turnout/core";
import { isReply, reply, toProblem } from "@turnout/core/http";
import type { ProblemOptions, RawBody, Reply } from "@turnout/core/http";
import { isOption, isResult, isThenable, release, toPublic } from "@turnout/core/integration";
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

function openEach(items: Observable<unknown>, open: Open, openOther?: Open): Observable<unknown> {
  const openItem = (item: unknown): Observable<unknown> => {
    if (isThenable(item)) return from(Promise.resolve(item).then(openItem)).pipe(mergeAll());
    if (!isResult(item)) return of(openOther ? openOther(item) : item);
    const value = opened(item, open);
    return isObservable(value) ? value : of(value);
  };
  return items.pipe(concatMap(openItem));
}

/** A success's value as one `Reply`, out of its options and in its public form. */
export function replyOf(given: unknown, options: ProblemOptions): Reply {
  if (isOption(given)) {
    if (given.some) return replyOf(given.value, options);
    throw toException(new NotFoundError());
  }
  if (!isReply(given)) return reply(publicly(given, options));
  if (given.as !== "json") return given;
  const inner = replyOf(given.value, options);
  const headers = { ...given.headers, ...inner.headers };
  return { ...inner, status: inner.status ?? given.status, headers };
}

/** Whether a reply says nothing that its value does not. */
export function isBare({ as, status, headers }: Reply): boolean {
  return as === "json" && status === undefined && Object.keys(headers).length === 0;
}

/** A success as the answer to a message. */
export function messageValue(given: unknown, options: ProblemOptions): unknown {
  const { as, value } = replyOf(given, options);
  if (as !== "raw") return value;
  release(value as RawBody);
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
