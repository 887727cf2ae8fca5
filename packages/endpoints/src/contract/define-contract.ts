import { refuser, type Refuse } from "../refuse.js";
import { checkGroup } from "./check-definition.js";
import type { ContractDefinition, EndpointDefinition } from "./definition.js";
import { resolveEndpoint, type Endpoint } from "./endpoint.js";
import { checkDistinct, checkedPath } from "./path.js";

/** A group of endpoints, as its server, its clients and OpenAPI all read it. */
export interface Contract<out D extends ContractDefinition = ContractDefinition> {
  /** The definition that was passed to `defineContract`. */
  readonly definition: D;
  /** Its endpoints, in the order of their definitions. */
  readonly endpoints: readonly Endpoint[];
}

// Inference accepts any extra key, so these put the compiler's complaint on the misspelt one.
type UnknownKeys<Given, Known> = {
  readonly [Key in Exclude<keyof Given, keyof Known>]: `${Key & string} is not a known key`;
};

type Checked<D extends ContractDefinition> = UnknownKeys<D, ContractDefinition> &
  CheckedEndpoints<D["endpoints"]>;

/** `unknown` when no key is misspelt, which spares the compiler an intersection for each endpoint. */
type CheckedEndpoints<All> = [KeysOf<All[keyof All]>] extends [keyof EndpointDefinition]
  ? unknown
  : {
      readonly endpoints: {
        readonly [Name in keyof All]: UnknownKeys<All[Name], EndpointDefinition>;
      };
    };

type KeysOf<T> = T extends unknown ? keyof T : never;

/**
 * Declares a group of endpoints. Each needs authentication unless it, or the group, is `anonymous`.
 * It throws a `TypeError` for a duplicate route, or a path parameter without a schema.
 *
 * @example
 * const orders = defineContract({
 *   prefix: "/orders",
 *   endpoints: {
 *     // GET /orders/:id
 *     getOrder: { params: z.object({ id: z.string() }), output: Order, errors: [OrderNotFound] },
 *   },
 * });
 */
export function defineContract<const D extends ContractDefinition>(
  definition: D & NoInfer<Checked<D>>,
): Contract<D> {
  const group: ContractDefinition = definition;
  const refuse = refuser("defineContract");
  checkGroup(group, refuse);
  const prefix = checkedPath(group.prefix ?? "", refuse);
  const endpoints = Object.entries(group.endpoints).map(([name, own]) =>
    resolveEndpoint(name, own, group, prefix),
  );
  checkDistinct(endpoints, refuse);
  return { definition, endpoints };
}

export function endpointsOf(contract: Contract, refuse: Refuse): readonly Endpoint[] {
  if (!Array.isArray(contract?.endpoints)) refuse("expected a contract made by defineContract");
  return contract.endpoints as readonly Endpoint[];
}
