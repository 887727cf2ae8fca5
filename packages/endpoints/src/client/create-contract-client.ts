import { asyncFrom } from "@turnout/core/integration";
import { endpointsOf, type Contract } from "../contract/define-contract.js";
import type { Endpoint } from "../contract/endpoint.js";
import { refuser } from "../refuse.js";
import type { ContractClient, EndpointCallOptions } from "./contract-client.js";
import type { HttpRequester, RequesterError } from "./http-requester.js";
import { withIdempotencyKey } from "./idempotency-key.js";
import { readingOf } from "./read-reply.js";
import { reviversOf } from "./revive.js";
import { requestWriter, withDefault, type RequestParts } from "./write-request.js";

type Call = (input?: RequestParts & EndpointCallOptions & { idempotencyKey?: string }) => unknown;

/**
 * A typed function for each endpoint of a contract. Declared errors come back as their classes, and
 * any other failure as the HTTP client reports it.
 *
 * @example
 * const shop = createContractClient(orders, createClient({ baseUrl }));
 * const order = await shop.getOrder({ params: { id } }); // Result<Order, OrderNotFound | HttpError>
 */
export function createContractClient<C extends Contract, Http extends HttpRequester>(
  contract: C,
  http: Http,
): ContractClient<C, RequesterError<Http>> {
  const refuse = refuser("createContractClient");
  const endpoints = endpointsOf(contract, refuse);
  if (typeof http?.request !== "function") {
    refuse(
      "expected an HTTP client after the contract, such as createClient of @turnout/http makes",
    );
  }
  const calls = endpoints.map((endpoint): [string, Call] => {
    // Made at the first call, because a page may use few of a contract's endpoints.
    let call: Call | undefined;
    return [endpoint.name, (input) => (call ??= callOf(endpoint, http))(input)];
  });
  return Object.fromEntries(calls) as ContractClient<C, RequesterError<Http>>;
}

function callOf(endpoint: Endpoint, http: HttpRequester): Call {
  const { method, errors, definition } = endpoint;
  const write = requestWriter(endpoint);
  const { options: reading, accept, read } = readingOf(endpoint);
  const onStatus = reviversOf(endpoint);

  return ({ signal, timeoutMs, idempotent, key, reconnect, idempotencyKey, ...parts } = {}) => {
    const { path, headers: given, ...request } = write(parts);
    const headers = definition.idempotencyKey ? withIdempotencyKey(given, idempotencyKey) : given;
    const options = {
      ...request,
      ...reading,
      headers: accept ? withDefault(headers, "accept", accept) : headers,
      errors,
      onStatus,
      signal,
      timeoutMs,
      idempotent,
      key,
      reconnect,
    };
    const answer = asyncFrom(http.request(method, path, options as never));
    return read ? answer.andThen(read) : answer;
  };
}
