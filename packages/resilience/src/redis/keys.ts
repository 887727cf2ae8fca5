import { createHash } from "node:crypto";

/** Stored data outlives a release. A layout that this one could misread needs a new version. */
const VERSION = "v1";

const MAX_PART_LENGTH = 200;

/** Gives the Redis key of each key of one named policy. docs/redis.md is its specification. */
export function keysOf(
  prefix: string,
  kind: "circuit" | "rate" | "cache" | "once",
  name: string,
): (key: string | undefined) => string {
  const base = `${prefix}:${VERSION}:${kind}:${toPart(name)}`;
  return (key) => (key === undefined ? base : `${base}:${toPart(key)}`);
}

/**
 * A colon could make two keys one, and braces would let a user pick the cluster slot. This works on
 * UTF-16 units, since `encodeURIComponent` throws on a lone surrogate.
 */
function toPart(text: string): string {
  const escaped = text.replace(/[^\w.@-]/g, (unit) => `%${hex(unit.charCodeAt(0))}`);
  if (escaped.length <= MAX_PART_LENGTH) return escaped;
  return `#${createHash("sha256").update(escaped).digest("hex")}`;
}

function hex(unit: number): string {
  const digits = unit.toString(16).toUpperCase();
  return unit < 0x100 ? digits.padStart(2, "0") : `u${digits.padStart(4, "0")}`;
}
