import { err, ok, UnauthorizedError, type Policy } from "@turnout/core";
import type { Route } from "@turnout/core/http";
import { asyncFrom } from "@turnout/core/integration";
import type { Contract } from "../contract/define-contract.js";
import type { Endpoint } from "../contract/endpoint.js";
import type { AnyCaller } from "../server/access.js";
import { implement } from "../server/implement.js";
import type { MockOptions } from "./mock-fetch.js";

const RUN_EVERY_TIME: Policy = {
  runsOnce: true, // Or `implement` would refuse it.
  run: (operation) => asyncFrom(operation({ attempt: 1, signal: new AbortController().signal })),
};

/** The real routes of some of a contract's endpoints, with a stand-in for each access decision. */
export function mockRoutes(
  contract: Contract,
  endpoints: readonly Endpoint[],
  handlers: object,
  { caller = callerWithEveryRight(endpoints), runOnce = RUN_EVERY_TIME }: MockOptions<AnyCaller>,
): Route[] {
  const policies = endpoints.flatMap((endpoint) => endpoint.policies);
  const implementation = {
    authenticate: () => (caller ? ok(caller) : err(new UnauthorizedError())),
    policies: Object.fromEntries(policies.map((name) => [name, () => true])),
    runOnce,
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
