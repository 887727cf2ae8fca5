import type { AwaitableResult, Option } from "@turnout/core";
import type { Reply } from "@turnout/core/http";
import type { FastifyTypeProvider } from "fastify";

/**
 * A `T`, or a result whose value is a `T`: the `Reply` type of a route that returns results.
 *
 * @example
 * app.get<{ Reply: ResultPayload<Order> }>("/orders/latest", () => orders.latest());
 */
export type ResultPayload<T> =
  T | AwaitableResult<T | NoContent<T> | Option<T | Reply<T>> | Reply<T | Option<T> | undefined>>;

/** The schema of a 204 is `null`, and its result is `ok()`. */
type NoContent<T> = T extends null ? void : never;

/**
 * A type provider whose response schemas also accept results.
 *
 * @example
 * const app = Fastify().withTypeProvider<ResultTypeProvider<TypeBoxTypeProvider>>();
 */
export interface ResultTypeProvider<
  Provider extends FastifyTypeProvider,
> extends FastifyTypeProvider {
  /** The provider's own type for a request schema. */
  readonly validator: Applied<Provider, this["schema"]>["validator"];
  /** The provider's type for a response schema, or a result of it. */
  readonly serializer: ResultPayload<Applied<Provider, this["schema"]>["serializer"]>;
}

type Applied<Provider extends FastifyTypeProvider, Schema> = Provider & { schema: Schema };
