import { AsyncResult } from "@turnout/core";
import type { StandardSchema } from "@turnout/core/schema";
import { endpointsOf, type Contract } from "../contract/define-contract.js";
import type { Endpoint } from "../contract/endpoint.js";
import { refuser } from "../refuse.js";
import type { ContractClient, EndpointCallOptions } from "./contract-client.js";
import type { HttpRequester, RequesterError, UrlValue } from "./http-requester.js";
import { replyShape } from "./reply-shape.js";

type Values = Readonly<Record<string, UrlValue | readonly UrlValue[]>>;

interface Input extends EndpointCallOptions {
  readonly params?: Values;
  readonly query?: Values;
  readonly headers?: Values;
  readonly body?: unknown;
}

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
  const calls = endpoints.map((endpoint) => [endpoint.name, callOf(endpoint, http)]);
  return Object.fromEntries(calls) as ContractClient<C, RequesterError<Http>>;
}

function callOf({ method, path, errors, definition: { output } }: Endpoint, http: HttpRequester) {
  let schema: StandardSchema | undefined;
  return ({ params, query, headers, body, signal, timeoutMs, idempotent, key }: Input = {}) => {
    // Made at the first call, because a page may use few of a contract's endpoints.
    schema ??= output && replyShape(output);
    return AsyncResult.from(
      http.request(method, path, {
        params: params && toTexts(params),
        query,
        headers: headers && toTexts(headers),
        json: body,
        as: output ? "json" : "none",
        schema,
        errors,
        signal,
        timeoutMs,
        idempotent,
        key,
      }),
    );
  };
}

/** In a path or a header, a list is separated by commas. */
function toTexts(values: Values): Record<string, string> {
  // Unlike toISOString, toJSON does not throw on an invalid date.
  const textOf = (value: UrlValue) => String(value instanceof Date ? value.toJSON() : value);
  const given = Object.entries(values).filter(([, value]) => value != null);
  return Object.fromEntries(
    given.map(([name, value]) => [name, [value].flat().map(textOf).join(",")]),
  );
}
