// What a serialiser can reach inside an object, and which of those things it must not write as they are.
import { isOption, isResult } from "../../base/brand.js";
import { hasToJSON, isObject, isThenable } from "../../base/shapes.js";

/** Past this depth a value may be circular, which only the walk keeps track of. */
const MAX_SCAN_DEPTH = 32;

/** Whether a value must not leave the process as it is. */
export function isPrivate(value: object): boolean {
  return isError(value) || isOption(value) || isResult(value) || isThenable(value);
}

/** The tag finds the errors of another realm, such as Node's own under Jest. */
export function isError(value: object): boolean {
  if (value instanceof Object) return value instanceof Error;
  return Object.prototype.toString.call(value) === "[object Error]";
}

/** Whether every serialiser takes a value whole. */
export function isLeaf(value: object): boolean {
  return value instanceof Date || ArrayBuffer.isView(value);
}

/** JSON writes nothing of a map or a set, but a replacer may, and other serialisers do. */
export function membersIn(value: object): Iterable<unknown> {
  if (value instanceof Map) return [...value.keys(), ...value.values()] as unknown[];
  return value instanceof Set ? value : Object.values(value);
}

/** What JSON writes for an object. It calls `toJSON` once, and not again on what that gives. */
export function jsonOf(value: { toJSON(): unknown }): unknown {
  const json = value.toJSON();
  if (!isObject(json) || !hasToJSON(json) || isPrivate(json) || isLeaf(json)) return json;
  if (Array.isArray(json)) return [...(json as unknown[])];
  return Object.fromEntries(Object.entries(json).filter(([key]) => key !== "toJSON"));
}

/**
 * Whether JSON surely reaches nothing private, so that no walk is needed. Every success is scanned, so
 * this makes no call for a primitive, and allocates nothing for lists and ordinary objects.
 */
export function isPlainData(value: Record<string, unknown>, depth: number): boolean {
  if (depth > MAX_SCAN_DEPTH) return false;
  // Not `isThenable` or `hasToJSON`, whose many other callers would slow these lookups down.
  if (typeof value.toJSON === "function") return isPlainJson(value as never, depth);
  if (Array.isArray(value)) return isPlainList(value, depth);
  if (typeof value.then === "function") return false;
  // Maps and sets are left to the walk. JSON skips them, so they may hold a graph with any number of paths.
  const isSpecial =
    value.constructor !== Object &&
    (isError(value) || value instanceof Map || value instanceof Set);
  return !isSpecial && hasPlainMembers(value, depth);
}

function isPlainList(list: readonly unknown[], depth: number): boolean {
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    if (isObject(item) && !isPlainData(item, depth + 1)) return false;
  }
  return true;
}

function hasPlainMembers(value: Record<string, unknown>, depth: number): boolean {
  for (const key in value) {
    const member = value[key];
    if (isObject(member) && !isPlainData(member, depth + 1)) return false;
  }
  return true;
}

function isPlainJson(value: { toJSON(): unknown }, depth: number): boolean {
  if (isLeaf(value)) return true;
  if (isPrivate(value)) return false;
  const json = jsonOf(value);
  return !isObject(json) || isPlainData(json, depth + 1);
}
