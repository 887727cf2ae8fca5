import type { PathSegment } from "@turnout/core/integration";
import type { FastifyRequest } from "fastify";

/** A route's path in the syntax of Fastify's router. */
export function pathFor(segments: readonly PathSegment[]): string {
  return `/${segments.map(spell).join("/")}`;
}

/**
 * For a path that Fastify's router matches more freely than it is meant: a function that says
 * whether a request really has that path, and gives the wildcard its name.
 */
export function paramsSettlerOf(
  segments: readonly PathSegment[],
): ((request: FastifyRequest) => boolean) | undefined {
  const wildcard = segments.find((segment) => segment.kind === "wildcard");
  const actions = segments.flatMap((segment) =>
    segment.kind === "parameter" && segment.suffix.includes(":")
      ? segment.suffix.toLowerCase()
      : [],
  );
  if (wildcard === undefined && actions.length === 0) return undefined;

  return (request) => {
    // The router decodes first, so a value that ends in `%3Aarchive` would call that handler.
    const path = `${request.url.replace(/\?.*/s, "").toLowerCase()}/`;
    if (!actions.every((action) => path.includes(`${action}/`))) return false;
    if (wildcard === undefined) return true;
    const { "*": rest, ...named } = request.params as Record<string, string>;
    request.params = { ...named, [wildcard.name]: rest };
    return rest !== "";
  };
}

function spell(segment: PathSegment): string {
  if (segment.kind === "literal") return literally(segment.text);
  if (segment.kind === "wildcard") return "*";
  // Without a pattern, the router would take most suffixes for a part of the name.
  return `:${segment.name}${segment.suffix && `(.+)${literally(segment.suffix)}`}`;
}

function literally(text: string): string {
  return text.replaceAll(":", "::");
}
