import {
  err,
  ForbiddenError,
  ok,
  Result,
  type AwaitableResult,
  type UnauthorizedError,
} from "@turnout/core";
import type { RouteRequest } from "@turnout/core/http";
import type { Endpoint } from "../contract/endpoint.js";
import { expectResult } from "./expect-result.js";
import type { InfrastructureError } from "./handlers.js";
import type { RequestContext } from "./request-context.js";

/** Who is calling. Your own type may have more members, and handlers see them. */
export interface Caller {
  /** Tells this caller from every other. Rate limits and the output cache go by it. */
  readonly id: string;
  /** What a contract's `roles` are looked for in. */
  readonly roles?: readonly string[] | undefined;
}

/** Finds out who is calling, or fails: with `UnauthorizedError`, or with a declared error `E`. */
export type Authenticate<Who extends Caller = Caller, E = never> = (
  request: RouteRequest,
) => AwaitableResult<Who, UnauthorizedError | E | InfrastructureError>;

/** Decides whether a caller may call. Only `true`, or `ok(true)`, lets the call through. */
export type AccessPolicy<Who extends Caller = Caller> = (
  context: RequestContext<Who>,
) =>
  | boolean
  | Result<boolean, InfrastructureError>
  | PromiseLike<boolean | Result<boolean, InfrastructureError>>;

export async function identify(
  authenticate: Authenticate<Caller, unknown>,
  request: RouteRequest,
): Promise<Result<Caller, unknown>> {
  const identity = expectResult(await authenticate(request), "authenticate");
  if (!identity.ok) return identity;
  const { id, roles = [] } = (identity.value ?? {}) as Partial<Caller>;
  if (typeof id === "string" && id !== "" && Array.isArray(roles)) return identity;
  throw new TypeError(
    "authenticate must give a caller with a non-empty string id, and any roles as a list. For an unknown caller, return err(new UnauthorizedError())",
  );
}

export function isRestricted({ roles, policies }: Endpoint): boolean {
  return roles.length > 0 || policies.length > 0;
}

/** The refusal does not say what was lacking, which would tell a stranger what to obtain. */
export async function authorize(
  context: RequestContext<Caller>,
  policies: readonly AccessPolicy[],
): Promise<Result<void, unknown>> {
  const { roles } = context.endpoint;
  const hasRole = roles.length === 0 || roles.some((role) => context.caller.roles?.includes(role));
  if (!hasRole) return err(new ForbiddenError());

  for (const policy of policies) {
    const answer = await policy(context);
    const verdict = Result.isResult(answer) ? answer : ok(answer);
    if (!verdict.ok) return verdict;
    if (verdict.value !== true) return err(new ForbiddenError());
  }
  return ok();
}
