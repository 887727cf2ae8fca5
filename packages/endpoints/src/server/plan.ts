import type { AwaitableResult, Policy } from "@turnout/core";
import type { NativeRouteOptions } from "@turnout/core/http";
import { checkOptions, type OptionRules } from "@turnout/core/integration";
import type { Endpoint } from "../contract/endpoint.js";
import { allowing, listOf } from "../option-rules.js";
import { refuser, type Refuse } from "../refuse.js";
import { identifier, type AccessPolicy, type AnyCaller, type Identify } from "./access.js";
import { cachingOf, type Caching } from "./caching/http-cache.js";
import { OutputCache } from "./caching/output-cache.js";
import type { Filter } from "./filters.js";
import type { HandlerCall } from "./handler-call.js";
import { onceRunnerOf, type OnceRunner } from "./idempotency.js";
import type { EndpointOptions } from "./implementation.js";
import { inputReader, type InputReader } from "./input/input.js";
import { outputWriter, type OutputWriter } from "./output/output.js";
import type { RateLimit } from "./rate-limit.js";

type Options = EndpointOptions<AnyCaller, unknown>;
type Handler = (input: HandlerCall) => AwaitableResult;
type ByName<T> = Readonly<Record<string, T | undefined>>;

/** An `Implementation` without what only the compiler knows of its contract. */
export interface LooseImplementation extends Options {
  readonly policies?: ByName<AccessPolicy<AnyCaller>>;
  readonly overrides?: ByName<Options>;
  readonly handlers: ByName<Handler>;
}

/** Everything that serving one endpoint takes, worked out at start-up. */
export interface Plan {
  readonly endpoint: Endpoint;
  readonly native: NativeRouteOptions | false;
  readonly identify: Identify | undefined;
  readonly rateLimit: RateLimit<AnyCaller> | false;
  readonly policies: readonly AccessPolicy<AnyCaller>[];
  readonly readInput: InputReader;
  readonly filters: readonly Filter<AnyCaller, unknown>[];
  readonly caching: Caching | undefined;
  readonly outputCache: OutputCache | undefined;
  readonly runOnce: OnceRunner | undefined;
  readonly handler: Handler;
  /** For messages. */
  readonly handlerName: string;
  readonly writeOutput: OutputWriter;
}

const OPTIONS: OptionRules<Options> = {
  authenticate: "function",
  filters: listOf((filter) => typeof filter === "function", "functions"),
  rateLimit: [
    (limit: RateLimit | false) => limit === false || typeof limit?.policy?.run === "function",
    "false, or { policy } with a Policy and optionally a key function",
  ],
  outputCache: null,
  runOnce: [(policy: Policy) => policy?.runsOnce === true, "runOnce(), or a pipeline that has it"],
  native: null,
};

export function planEndpoints(endpoints: readonly Endpoint[], group: LooseImplementation): Plan[] {
  checkOptions(group, { ...OPTIONS, policies: null, overrides: null, handlers: null }, "implement");
  checkNestedOptions(group, endpoints, refuser("implement"));
  const names = endpoints.map(({ name }) => name);
  checkOptions(group.overrides ?? {}, allowing(names), "implement, overrides");

  const groupCache = cacheFor(group);
  return endpoints.map((endpoint) => planEndpoint(endpoint, group, groupCache));
}

function planEndpoint(
  endpoint: Endpoint,
  group: LooseImplementation,
  groupCache: OutputCache | undefined,
): Plan {
  const { name, authenticates } = endpoint;
  const refuse: Refuse = refuser(`Endpoint ${name}`);
  const own = lookUp(group.overrides, name) ?? {};
  checkOptions(own, OPTIONS, refuse.subject);
  checkNestedOptions(own, [endpoint], refuse);

  const handler = lookUp(group.handlers, name);
  if (typeof handler !== "function") refuse("it has no handler. Add one to handlers");
  const authenticate = own.authenticate ?? group.authenticate;
  if (own.authenticate && !authenticates) {
    refuse(
      'it is anonymous, so its authenticate would never run. To know who is signed in, state anonymous: "optional"',
    );
  }
  if (authenticates && !authenticate) {
    refuse(
      "it needs authentication. Give implement an authenticate function, or make it anonymous",
    );
  }
  const policies = endpoint.policies.map((policyName) => {
    const policy = lookUp(group.policies, policyName);
    return typeof policy === "function"
      ? policy
      : refuse(`policies has no function "${policyName}"`);
  });
  const filters = own.filters ?? group.filters ?? [];

  return {
    endpoint,
    native: own.native ?? group.native ?? false,
    identify: authenticates && authenticate ? identifier(endpoint, authenticate) : undefined,
    rateLimit: own.rateLimit ?? group.rateLimit ?? false,
    policies,
    readInput: inputReader(endpoint.definition, refuse),
    filters,
    caching: cachingOf(endpoint, refuse),
    outputCache: own.outputCache === undefined ? groupCache : cacheFor(own),
    runOnce: onceRunnerOf(endpoint, own.runOnce ?? group.runOnce, refuse),
    handler: handler.bind(group.handlers),
    handlerName: `What the handler of ${name} returns`,
    writeOutput: outputWriter(endpoint, refuse, filters.length > 0),
  };
}

function checkNestedOptions(
  { rateLimit, outputCache }: Options,
  endpoints: readonly Endpoint[],
  refuse: Refuse,
): void {
  if (rateLimit) {
    checkOptions(rateLimit, { policy: null, key: "function" }, `${refuse.subject}, rateLimit`);
  }
  if (outputCache && !endpoints.some(({ cache }) => cache)) {
    refuse(
      "outputCache has nothing to keep. Give a GET endpoint cache: { maxAgeMs } in the contract",
    );
  }
}

function cacheFor({ outputCache }: Options): OutputCache | undefined {
  return outputCache ? new OutputCache(outputCache === true ? {} : outputCache) : undefined;
}

/** Finds the methods of a class too, but never takes `toString` for a user's function. */
function lookUp<T>(members: ByName<T> | undefined, name: string): T | undefined {
  const member = members?.[name];
  return member === (Object.prototype as ByName<unknown>)[name] ? undefined : member;
}
