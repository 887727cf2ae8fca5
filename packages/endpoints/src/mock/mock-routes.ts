import { err, ok, UnauthorizedError } from "@turnout/core";
import type { Route } from "@turnout/core/http";
import type { Contract } from "../contract/define-contract.js";
import type { Endpoint } from "../contract/endpoint.js";
import type { AnyCaller } from "../server/access.js";
import { implement } from "../server/implement.js";

/** The real routes of some of a contract's endpoints, with a stand-in for each access decision. */
export function mockRoutes(
  contract: Contract,
  endpoints: readonly Endpoint[],
  handlers: object,
  caller: AnyCaller | null = callerWithEveryRight(endpoints),
): Route[] {
  const policies = endpoints.flatMap((endpoint) => endpoint.policies);
  const implementation = {
    authenticate: () => (caller ? ok(caller) : err(new UnauthorizedError())),
    policies: Object.fromEntries(policies.map((name) => [name, () => true])),
    handlers,
  };
  return implement({ ...contract, endpoints }, implementation as never);
}

function callerWithEveryRight(endpoints: readonly Endpoint[]) {
  return {
    id: "mock",
    roles: [...new Set(endpoints.flatMap(({ roles }) => roles))],
    scopes: [...new Set(endpoints.flatMap(({ scopes }) => scopes))],
  };
}
