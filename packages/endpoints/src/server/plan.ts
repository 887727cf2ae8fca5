import type { AwaitableResult } from "@turnout/core";
import type { NativeRouteOptions } from "@turnout/core/http";
import type { Endpoint } from "../contract/endpoint.js";
import { checkKeys, refuser, type Refuse } from "../refuse.js";
import { identifier, type AccessPolicy, type AnyCaller, type Identify } from "./access.js";
import { cachingOf, type Caching } from "./caching/http-cache.js";
import { OutputCache } from "./caching/output-cache.js";
import type { Filter } from "./filters.js";
import type { HandlerCall } from "./handler-call.js";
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
  readonly handler: Handler;
  /** For messages. */
  readonly handlerName: string;
  readonly writeOutput: OutputWriter;
}

const OPTIONS = ["authenticate", "filters", "rateLimit", "outputCache", "native"];

export function planEndpoints(endpoints: readonly Endpoint[], group: LooseImplementation): Plan[] {
  const refuse = refuser("implement");
  checkKeys(group, [...OPTIONS, "policies", "overrides", "handlers"], refuse);
  checkOptions(group, endpoints, refuse);
  const names = endpoints.map(({ name }) => name);
  checkKeys(group.overrides ?? {}, names, refuser("implement, overrides"));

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
  checkKeys(own, OPTIONS, refuse);
  checkOptions(own, [endpoint], refuse);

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

  return {
    endpoint,
    native: own.native ?? group.native ?? false,
    identify: authenticates && authenticate ? identifier(endpoint, authenticate) : undefined,
    rateLimit: own.rateLimit ?? group.rateLimit ?? false,
    policies,
    readInput: inputReader(endpoint.definition, refuse),
    filters: own.filters ?? group.filters ?? [],
    caching: cachingOf(endpoint, refuse),
    outputCache: own.outputCache === undefined ? groupCache : cacheFor(own),
    handler: handler.bind(group.handlers),
    handlerName: `What the handler of ${name} returns`,
    writeOutput: outputWriter(endpoint, refuse),
  };
}

function checkOptions(options: Options, endpoints: readonly Endpoint[], refuse: Refuse): void {
  const { authenticate, filters = [], rateLimit, outputCache } = options;
  const isFunction = (value: unknown) => typeof value === "function";
  if (authenticate !== undefined && !isFunction(authenticate))
    refuse("authenticate must be a function");
  if (!(Array.isArray(filters) && filters.every(isFunction)))
    refuse("filters must be a list of functions");
  if (rateLimit !== undefined && rateLimit !== false) {
    const fits =
      typeof rateLimit?.policy?.run === "function" && isFunction(rateLimit.key ?? String);
    if (!fits)
      refuse("rateLimit must be false, or { policy } with a Policy and optionally a key function");
    checkKeys(rateLimit, ["policy", "key"], refuse);
  }
  if (!outputCache) return;
  if (outputCache !== true) checkKeys(outputCache, ["maxEntries", "maxBytes"], refuse);
  if (!endpoints.some(({ cache }) => cache)) {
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
