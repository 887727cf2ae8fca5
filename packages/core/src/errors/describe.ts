import { isDomainError } from "../base/brand.js";
import { isObject } from "../base/shapes.js";
import { show, type Show } from "../base/show.js";
import { causeChain } from "./causes.js";
import { membersOf } from "./classify.js";

const MAX_MEMBERS_SHOWN = 20;

/** The message of any thrown or returned error, whatever its type. */
export function messageOf(error: unknown): string {
  if (typeof error === "string") return error;
  return isObject(error) && typeof error.message === "string" ? error.message : show(error);
}

/**
 * Several lines about any error, for logs: its code, message, kind, data and context, the first 20
 * members of a `CombinedError`, and each cause with its stack. Never send it to a caller.
 */
export function describeError(error: unknown): string {
  return describeWith(error, show);
}

export function describeWith(error: unknown, showValue: Show, enclosing: unknown[] = []): string {
  // A member's cause can be the CombinedError that holds it.
  const links = causeChain(error).filter((link) => !enclosing.includes(link));
  return links
    .map((link) => describeLink(link, showValue, [...enclosing, link]))
    .join("\nCaused by: ");
}

function describeLink(error: unknown, showValue: Show, enclosing: unknown[]): string {
  const heading = isObject(error) && typeof error.stack === "string" ? error.stack : show(error);
  if (!isDomainError(error)) return heading;

  const members = membersOf(error) ?? [];
  const lines = [heading, `kind: ${error.kind}`];
  for (const key of ["data", "retryAfterMs", "context"] as const) {
    const isListedBelow = key === "data" && members.length > 0;
    if (error[key] !== undefined && !isListedBelow) lines.push(`${key}: ${showValue(error[key])}`);
  }
  for (const member of members.slice(0, MAX_MEMBERS_SHOWN)) {
    lines.push(`- ${describeWith(member, showValue, enclosing)}`);
  }
  if (members.length > MAX_MEMBERS_SHOWN)
    lines.push(`and ${members.length - MAX_MEMBERS_SHOWN} more`);
  return lines.join("\n").replaceAll("\n", "\n  ");
}
