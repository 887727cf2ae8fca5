import type { AsyncResult } from "@turnout/core";
import { checkOptions } from "@turnout/core/integration";
import type { EndpointCallOptions } from "../client/contract-client.js";
import { createContractClient } from "../client/create-contract-client.js";
import type { HttpRequester, RequesterError } from "../client/http-requester.js";
import type { RequestParts } from "../client/write-request.js";
import { endpointsOf, type Contract } from "../contract/define-contract.js";
import { refuser } from "../refuse.js";
import type { ContractQueries, Paging } from "./contract-queries.js";
import { keyPartsOf, nameOf, type QueryKey } from "./keys.js";
import { idempotencyKeyFor, retry } from "./retries.js";

/** The options of `createQueries`. */
export interface QueriesOptions {
  /**
   * The first part of every key. Give one when the same routes are called at two base URLs.
   * Default: the contract's prefix and a hash of its routes.
   */
  readonly name?: string | undefined;
}

type Input = (RequestParts & EndpointCallOptions & { idempotencyKey?: string }) | undefined;
type Call = (input: Input) => AsyncResult<unknown, unknown>;

/**
 * Options for TanStack Query's hooks, for each endpoint of a contract. `error` has the endpoint's
 * own type, and only transient errors are retried.
 *
 * @example
 * const api = createQueries(orders, createClient({ baseUrl }));
 * const { data, error } = useQuery(api.getOrder.queryOptions({ params: { id } }));
 */
export function createQueries<C extends Contract, Http extends HttpRequester>(
  contract: C,
  http: Http,
  options: QueriesOptions = {},
): ContractQueries<C, RequesterError<Http>> {
  const refuse = refuser("createQueries");
  const endpoints = endpointsOf(contract, refuse);
  checkOptions(options, { name: [(name) => typeof name === "string", "a string"] }, refuse.subject);
  const root = options.name ?? nameOf(contract);
  const client = createContractClient(contract, http) as Record<string, unknown>;

  const queries = endpoints.map(({ name, definition }) => {
    if (name === "key") refuse("an endpoint named key would hide key(). Give it another name");
    const isKeyed = Boolean(definition.idempotencyKey);
    return [name, endpointQueries(client[name] as Call, [root, name], isKeyed)];
  });
  return { ...Object.fromEntries(queries), key: () => [root] } as never;
}

function endpointQueries(call: Call, start: QueryKey, isKeyed: boolean) {
  // TanStack Query takes `undefined` for a mistake.
  const send = async (input: Input) => (await call(input).unwrapOrThrow()) ?? null;
  const sendUntil = (signal: AbortSignal, input: Input) =>
    send({ ...input, signal: input?.signal ? AbortSignal.any([signal, input.signal]) : signal });
  const key = (input?: Input) => {
    const parts = keyPartsOf(input);
    return Object.keys(parts).length > 0 ? [...start, parts] : [...start];
  };
  const skipped = (token: symbol) => ({ queryKey: [...start, "skipped"], queryFn: token, retry });

  return {
    key,

    queryOptions(input: Input | symbol) {
      if (typeof input === "symbol") return skipped(input);
      const queryFn = ({ signal }: { signal: AbortSignal }) => sendUntil(signal, input);
      return { queryKey: key(input), queryFn, retry };
    },

    infiniteOptions({ input, ...paging }: Paging<Input, unknown, unknown>) {
      if (typeof input === "symbol") return { ...skipped(input), ...paging };
      const queryKey = [...start, keyPartsOf(input(paging.initialPageParam)), "infinite"];
      const queryFn = ({ signal, pageParam }: { signal: AbortSignal; pageParam: unknown }) =>
        sendUntil(signal, input(pageParam));
      return { queryKey, queryFn, retry, ...paging };
    },

    mutationOptions() {
      // Without a key, a retry could repeat the write.
      if (!isKeyed) return { mutationKey: key(), mutationFn: send };
      const mutationFn = async (input: Input, context?: object) =>
        send({ ...input, idempotencyKey: input?.idempotencyKey ?? idempotencyKeyFor(context) });
      return { mutationKey: key(), mutationFn, retry };
    },
  };
}
