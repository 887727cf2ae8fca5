import type ts from "typescript";
import type { Role } from "../config/methods.js";
import { sortedCodes } from "../reading/error-codes.js";

export type Kind = Role | "start" | "branch" | "ok" | "err" | "throw" | "done";

export interface Step {
  readonly kind: Kind;
  readonly label: string;
  /** A second, smaller line: the method or function that runs the step. */
  readonly detail?: string | undefined;
}

/** A lead: an edge that has a source step, and no target yet. */
export interface Lead {
  readonly from: Step;
  /** The answer or the case that it stands for, when it leaves a branch. */
  readonly label?: string;
  /** Present on a failure edge. */
  readonly codes?: readonly string[];
  /** The variable that holds the step's result, and which way that result went. */
  readonly held?: { readonly variable: ts.Symbol; readonly track: keyof Tracks };
}

export interface Edge extends Lead {
  readonly to: Step;
}

/** The leads on which a result is a success, and those on which it is a failure. */
export interface Tracks {
  readonly ok: readonly Lead[];
  readonly failed: readonly Lead[];
}

export class Chart {
  readonly steps: Step[] = [];
  readonly edges: Edge[] = [];

  /** Draws a step at the end of the leads, and gives the lead out. No leads, no step. */
  add(leads: readonly Lead[], step: Step): Lead[] {
    if (leads.length === 0) return [];
    this.steps.push(step);
    this.connect(leads, step);
    return [{ from: step }];
  }

  connect(leads: readonly Lead[], to: Step): void {
    this.edges.push(...leads.map((lead) => ({ ...lead, to })));
  }

  /** Draws, then takes the drawing back unless `keep` approves of it. */
  attempt<T>(draw: () => T, keep: (added: readonly Step[], outcome: T) => boolean): T | undefined {
    const [steps, edges] = [this.steps.length, this.edges.length];
    const outcome = draw();
    if (keep(this.steps.slice(steps), outcome)) return outcome;
    this.steps.length = steps;
    this.edges.length = edges;
    return undefined;
  }
}

export function labelled(leads: readonly Lead[], label: string): Lead[] {
  return leads.map((lead) => ({ ...lead, label }));
}

export function failing(leads: readonly Lead[], codes: readonly string[]): Lead[] {
  return codes.length === 0 ? [] : leads.map((lead) => ({ ...lead, codes }));
}

export function codesOn(leads: readonly Lead[]): string[] {
  return sortedCodes(leads.flatMap(({ codes }) => codes ?? []));
}

export function merge(...tracks: readonly Tracks[]): Tracks {
  return { ok: tracks.flatMap(({ ok }) => ok), failed: tracks.flatMap(({ failed }) => failed) };
}
