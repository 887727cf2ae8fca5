import type { Policy } from "@turnout/core";
import type { NativeRouteOptions } from "@turnout/core/http";
import type { Contract } from "../contract/define-contract.js";
import type { ContractDefinition } from "../contract/definition.js";
import type { Keyed } from "../contract/idempotency.js";
import type { DeclaredError, IsAnonymous, PolicyName } from "../contract/inference.js";
import type { AccessPolicy, Authenticate, AnyCaller, Caller, Unsettled } from "./access.js";
import type { Filter } from "./filters.js";
import type { Handlers } from "./handlers.js";
import type { OutputCacheOptions } from "./caching/output-cache.js";
import type { RateLimit } from "./rate-limit.js";

/** Options for all endpoints, or for one in `overrides`. `E` is their declared errors. */
export interface EndpointOptions<Who extends AnyCaller = Caller, E = never> {
  /** Identifies the caller. Put it before the options that take the caller, for type inference. */
  readonly authenticate?: Authenticate<Who, E> | Unsettled<NoInfer<Who>, E> | undefined;
  /** Functions that run around the handler, outermost first. Default: none. */
  readonly filters?: readonly Filter<NoInfer<Who>, E>[] | undefined;
  /** Limits calls, after authentication and before anything else. Default: `false`. */
  readonly rateLimit?: RateLimit<NoInfer<Who>> | false | undefined;
  /** Keeps the replies of endpoints that have `cache` in memory. Default: `false`. */
  readonly outputCache?: OutputCacheOptions | boolean | undefined;
  /** `runOnce()`, or a pipeline that has it, for endpoints that have `idempotencyKey`. */
  readonly runOnce?: Policy | undefined;
  /** The framework's own middleware or route options, which run before `authenticate`. Default: none. */
  readonly native?: NativeRouteOptions | false | undefined;
}

/** The options of `implement`: a contract's handlers and their settings. */
export interface Implementation<
  C extends Contract,
  Who extends AnyCaller = Caller,
> extends EndpointOptions<Who, DeclaredError<C["definition"]>> {
  /** A function for each name that the contract has in `policies`. */
  readonly policies?:
    { readonly [Name in PolicyNames<C["definition"]>]: AccessPolicy<NoInfer<Who>> } | undefined;
  /** Options for single endpoints, in place of the group's. */
  readonly overrides?:
    | {
        readonly [Name in keyof C["definition"]["endpoints"]]?: EndpointOptions<
          NoInfer<Who>,
          DeclaredError<C["definition"] | C["definition"]["endpoints"][Name]>
        >;
      }
    | undefined;
  /** A handler for each endpoint. */
  readonly handlers: Handlers<C, NoInfer<Who>>;
}

/** The options that a contract makes required. */
export type Needs<D extends ContractDefinition> = ([IsAnonymous<D, EndpointOf<D>>] extends [true]
  ? unknown
  : { readonly authenticate: unknown }) &
  ([PolicyNames<D>] extends [never] ? unknown : { readonly policies: unknown }) &
  ([Extract<EndpointOf<D>, Keyed>] extends [never] ? unknown : { readonly runOnce: unknown });

type EndpointOf<D extends ContractDefinition> = D["endpoints"][keyof D["endpoints"]];

type PolicyNames<D extends ContractDefinition> = PolicyName<D | EndpointOf<D>>;
