import type { PathSegment } from "./path.js";

type Path = readonly PathSegment[];

/** Whether a route's path matches a URL's, given as what stands after each of its slashes. */
export function matchesPath(path: Path, parts: readonly string[]): boolean {
  if (path.at(-1)?.kind !== "wildcard" && parts.length !== path.length) return false;
  return path.every((segment, index) => {
    const part = parts[index];
    if (part === undefined) return false;
    return segment.kind === "wildcard"
      ? part !== "" || index < parts.length - 1
      : fits(segment, part);
  });
}

/** The decoded parameters of a URL that the path matches. */
export function paramsOf(path: Path, parts: readonly string[]): Record<string, string> {
  const entries = path.flatMap((segment, index): [string, string][] => {
    if (segment.kind === "literal") return [];
    const text =
      segment.kind === "wildcard"
        ? parts.slice(index).join("/")
        : (parts[index] as string).slice(0, -segment.suffix.length || undefined);
    return [[segment.name, decodeURIComponent(text)]];
  });
  return Object.fromEntries(entries);
}

/** Whether some URL may match both. */
export function overlap(a: Path, b: Path): boolean {
  for (const [index, one] of a.entries()) {
    const other = b[index];
    if (other === undefined) return false;
    if (one.kind === "wildcard" || other.kind === "wildcard") return true;
    if (!fits(one, sampleOf(other)) && !fits(other, sampleOf(one))) return false;
  }
  return a.length === b.length;
}

/** Text that a segment matches, and that no narrower segment does. */
export function sampleOf(segment: PathSegment): string {
  if (segment.kind === "literal") return segment.text;
  return segment.kind === "parameter" ? `*${segment.suffix}` : "*";
}

/** From the left: a literal, a parameter with a longer suffix, one with a shorter, a wildcard. */
export function byPrecedence(a: Path, b: Path): number {
  for (const [index, one] of a.entries()) {
    const other = b[index];
    if (other === undefined) break;
    if (narrownessOf(one) !== narrownessOf(other)) return narrownessOf(other) - narrownessOf(one);
  }
  return a.length - b.length;
}

function narrownessOf(segment: PathSegment): number {
  if (segment.kind === "literal") return Infinity;
  return segment.kind === "parameter" ? segment.suffix.length : -1;
}

function fits(segment: Exclude<PathSegment, { kind: "wildcard" }>, part: string): boolean {
  if (segment.kind === "literal") return part === segment.text;
  return part.length > segment.suffix.length && part.endsWith(segment.suffix);
}
