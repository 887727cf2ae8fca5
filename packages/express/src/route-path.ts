import type { PathSegment } from "@turnout/core/integration";
import type { IRouter } from "express";

/** A route's path in the syntax of this app or router, which changed between Express 4 and 5. */
export function pathFor(app: IRouter, segments: readonly PathSegment[]): string {
  const isExpress4 = "lazyrouter" in app || "process_params" in app;
  const literally = (text: string) => text.replaceAll(":", isExpress4 ? "[:]" : "\\:");
  const spell = (segment: PathSegment) => {
    if (segment.kind === "literal") return literally(segment.text);
    if (segment.kind === "parameter") return `:${segment.name}${literally(segment.suffix)}`;
    return isExpress4 ? `:${segment.name}([^]+)` : `*${segment.name}`;
  };
  return `/${segments.map(spell).join("/")}`;
}
