import ts from "typescript";
import { unwrap } from "../reading/syntax.js";
import type { Lead, Tracks } from "./chart.js";
import type { Scope } from "./scope.js";

/** Storing a result leaves nothing early: both tracks go on, each knowing which it is. */
export function hold({ checker }: Scope, name: ts.Node, tracks: Tracks): Lead[] {
  const variable = checker.getSymbolAtLocation(name);
  return (["ok", "failed"] as const).flatMap((track) =>
    tracks[track].map((lead) => (variable ? { ...lead, held: { variable, track } } : lead)),
  );
}

/** The tracks of a stored result, provided that no step has been drawn since it was stored. */
export function heldTracks(
  { checker }: Scope,
  expression: ts.Expression,
  leads: readonly Lead[],
): Tracks | undefined {
  const name = unwrap(expression);
  const variable = ts.isIdentifier(name) && checker.getSymbolAtLocation(name);
  if (!variable || !leads.every(({ held }) => held?.variable === variable)) return undefined;
  const on = (track: keyof Tracks) => leads.filter(({ held }) => held?.track === track);
  return { ok: on("ok"), failed: on("failed") };
}
