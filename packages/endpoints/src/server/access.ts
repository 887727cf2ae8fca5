import {
  err,
  ForbiddenError,
  isDomainError,
  ok,
  type AwaitableResult,
  type Result,
  type UnauthorizedError,
} from "@turnout/core";
import { HttpStatusError, type RouteRequest } from "@turnout/core/http";
import { expectResult, isResult } from "@turnout/core/integration";
import type { Endpoint } from "../contract/endpoint.js";
import { after } from "../eventually.js";
import { credentialsFinder, type Credentials } from "./credentials.js";
import type { InfrastructureError } from "./handlers.js";
import type { RequestContext } from "./request-context.js";

/**
 * Who is calling. Your own type may have more members, and handlers see them. A contract's `scopes`
 * are looked for in a member `scopes`: a list, or one string with spaces as in a token.
 */
export interface Caller<out Id extends string | number = string> {
  /** Identifies the caller uniquely. Rate limits and the output cache use it as their key. */
  readonly id: Id;
  /** The caller's roles, which are checked against a contract's `roles`. */
  readonly roles?: readonly string[] | undefined;
}

export type AnyCaller = Caller<string | number>;

/** Identifies the caller, or fails with `UnauthorizedError` or a declared error `E`. */
export type Authenticate<Who extends AnyCaller = Caller, E = never> = (
  request: RouteRequest,
  credentials?: Credentials,
) => AwaitableResult<Who, UnauthorizedError | E | InfrastructureError>;

/** TypeScript checks the options once before it has inferred the caller, with `never` in its place. */
export type Unsettled<Who, E> = [Who] extends [never] ? Authenticate<AnyCaller, E> : never;

/** Authorises a call. Only `true` or `ok(true)` allows it. */
export type AccessPolicy<Who extends AnyCaller = Caller> = (
  context: RequestContext<Who>,
) =>
  | boolean
  | Result<boolean, InfrastructureError>
  | PromiseLike<boolean | Result<boolean, InfrastructureError>>;

/** Gives the caller, or `undefined` for a stranger where those are welcome. */
export type Identify = (request: RouteRequest) => AwaitableResult<AnyCaller | undefined>;

export function identifier(
  { schemes, anonymous }: Endpoint,
  authenticate: Authenticate<AnyCaller, unknown>,
): Identify {
  const findCredentials = credentialsFinder(schemes);
  // Wrong credentials are reported, but a browser sends a stale cookie without being asked to.
  const claimsNothing = (credentials: Credentials | undefined) => {
    const scheme = credentials && schemes[credentials.scheme];
    return scheme === undefined || (scheme.type === "apiKey" && scheme.in === "cookie");
  };

  return (request) => {
    const credentials = findCredentials(request);
    return after(authenticate(request, credentials), (answer) => {
      const identity = expectResult(answer, "What authenticate returns") as typeof answer;
      if (identity.ok) return isCaller(identity.value) ? identity : refuseCaller();
      const isStranger = anonymous && isUnknown(identity.error) && claimsNothing(credentials);
      return isStranger ? ok(undefined) : identity;
    });
  };
}

/** Another service's 401 may be about this server's own credentials, and is served as 502. */
function isUnknown(error: unknown): boolean {
  return isDomainError(error) && error.kind === "unauthorized" && !HttpStatusError.is(error);
}

function isCaller(caller: Partial<AnyCaller> | undefined): boolean {
  const { id, roles = [] } = caller ?? {};
  return (typeof id === "string" ? id !== "" : Number.isFinite(id)) && Array.isArray(roles);
}

function refuseCaller(): never {
  throw new TypeError(
    "authenticate must give a caller whose id is a number or a non-empty string, and any roles as a list. For an unknown caller, return err(new UnauthorizedError())",
  );
}

/** The 403 does not say what was lacking, which would tell a stranger what to obtain. */
export function authorize(
  context: RequestContext<AnyCaller>,
  policies: readonly AccessPolicy<AnyCaller>[],
): AwaitableResult<void> {
  const { endpoint, caller } = context;
  const { roles, scopes } = endpoint;
  const hasRole = roles.length === 0 || roles.some((role) => caller.roles?.includes(role));
  const hasScopes = scopes.every((scope) => scopesOf(caller).includes(scope));
  return hasRole && hasScopes ? passFrom(0, policies, context) : err(new ForbiddenError());
}

function scopesOf({ scopes = [] }: AnyCaller & { readonly scopes?: unknown }): readonly unknown[] {
  if (typeof scopes === "string") return scopes.split(" ");
  if (Array.isArray(scopes)) return scopes;
  throw new TypeError("authenticate must give any scopes as a list, or as one string with spaces");
}

function passFrom(
  index: number,
  policies: readonly AccessPolicy<AnyCaller>[],
  context: RequestContext<AnyCaller>,
): AwaitableResult<void> {
  const policy = policies[index];
  if (policy === undefined) return ok();
  return after(policy(context), (answer: unknown) => {
    const allowed = isResult(answer) ? answer : ok(answer);
    if (!allowed.ok) return allowed;
    return allowed.value === true
      ? passFrom(index + 1, policies, context)
      : err(new ForbiddenError());
  });
}
