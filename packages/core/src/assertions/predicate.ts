import { isOption, isResult } from "../base/brand.js";
import { isObject, isThenable } from "../base/shapes.js";
import { isError } from "./print.js";

type Predicate = (error: unknown) => unknown;

const MAX_SOURCE_LENGTH = 100;

/**
 * Distinguishes a function from a class. A `function` has a prototype too, but that can be
 * replaced, unlike a `class`'s, and is empty, unlike that of a class compiled to ES5.
 */
export function isPredicate(pattern: unknown): pattern is Predicate {
  if (typeof pattern !== "function") return false;
  const property = Object.getOwnPropertyDescriptor(pattern, "prototype");
  if (property === undefined) return true;
  const prototype = Object(property.value) as object;
  const isEmpty = Reflect.ownKeys(prototype).length <= 1 && !("message" in prototype);
  return property.writable === true && isEmpty;
}

export function satisfies(error: unknown, predicate: Predicate): boolean {
  // An ES5 class without methods looks just like a function, until it meets an instance.
  if (predicate.prototype && error instanceof predicate) return true;
  const answer = predicate(error);
  if (isThenable(answer)) {
    answer.then(undefined, () => {});
    throw new TypeError("An error predicate must be synchronous, but returned a promise");
  }
  // An error that was found inside this one, as by `findCause`, is a fair way to say yes.
  if ((isError(answer) || isResult(answer) || isOption(answer)) && !holds(error, answer)) {
    throw new TypeError(
      `${describePredicate(predicate)} returned ${String(answer)} and not a boolean, so it would match any error. Pass an error's class or code, or the error itself`,
    );
  }
  return Boolean(answer);
}

function holds(whole: unknown, part: unknown): boolean {
  // A Set visits what is added while it is iterated, and adds nothing twice.
  const found = new Set([whole]);
  for (const each of found) {
    if (each === part) return true;
    if (!isObject(each)) continue;
    for (const { value } of Object.values(Object.getOwnPropertyDescriptors(each))) found.add(value);
  }
  return false;
}

/** Its name, or else the start of its source. */
export function describePredicate(predicate: Predicate): string {
  const text = predicate.name || String(predicate).replace(/\s+/g, " ");
  return text.length > MAX_SOURCE_LENGTH ? `${text.slice(0, MAX_SOURCE_LENGTH)}…` : text;
}
