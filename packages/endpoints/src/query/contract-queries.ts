import type { AsyncResult } from "@turnout/core";
import type { ContractClient } from "../client/contract-client.js";
import type { Contract } from "../contract/define-contract.js";
import type { QueryKey } from "./keys.js";

/** TanStack Query's options for each endpoint. `E` is what the HTTP client can fail with. */
export type ContractQueries<C extends Contract, E> = {
  readonly [Name in keyof C["definition"]["endpoints"]]: QueriesOf<ContractClient<C, E>[Name]>;
} & {
  /** The start of every key of this contract, to invalidate all of its queries. */
  readonly key: () => QueryKey;
};

type QueriesOf<Call> = Call extends (input: infer Input) => AsyncResult<infer T, infer E>
  ? EndpointQueries<Input, T extends undefined ? null : T, E>
  : never;

/** The options and keys of one endpoint. `Input` includes `undefined` when it can be left out. */
export interface EndpointQueries<Input, T, E> {
  /** For `useQuery`, `useSuspenseQuery` and `useQueries`. It takes the input, or `skipToken`. */
  readonly queryOptions: <Given extends object | symbol | undefined = undefined>(
    ...input: [input: OrSkip<Given, Input>] | (undefined extends Input ? [] : never)
  ) => EndpointQueryOptions<T, E, NoInfer<Extract<Given, symbol>>>;
  /** For `useInfiniteQuery`. */
  readonly infiniteOptions: <Page, Given extends object | symbol>(
    paging: Paging<Input, T, Page> & { readonly input: Given },
  ) => EndpointInfiniteOptions<T, E, NoInfer<Page>, NoInfer<Extract<Given, symbol>>>;
  /** For `useMutation`, whose `mutate` then takes the input. */
  readonly mutationOptions: () => EndpointMutationOptions<
    undefined extends Input ? Input | void : Input,
    T,
    E
  >;
  /** The query key for this input. With partial input or none, it matches more queries. */
  readonly key: (input?: KeyInput<NonNullable<Input>>) => QueryKey;
}

/** TanStack's `skipToken` is a symbol, whose exact type has to reach `queryFn`. */
type OrSkip<Given, Input> = Given extends symbol ? Given : Input;

type KeyInput<Input> = {
  readonly [Part in keyof Input]?: Partial<Input[Part]> | undefined;
};

/** How `infiniteOptions` gets from one page to the next. */
export interface Paging<Input, T, Page> {
  /** Makes the input for a page, or is `skipToken`. */
  readonly input: ((pageParam: Page) => Input) | symbol;
  /** What `input` is given for the first page. */
  readonly initialPageParam: Page;
  /** What `input` is given for the next page, or `null` or `undefined` after the last. */
  readonly getNextPageParam: PageFinder<T, Page>;
  /** Like `getNextPageParam`, for the page before the first. */
  readonly getPreviousPageParam?: PageFinder<T, Page>;
}

type PageFinder<T, Page> = (
  page: T,
  pages: T[],
  pageParam: NoInfer<Page>,
  pageParams: NoInfer<Page>[],
) => Page | null | undefined;

interface Failing<E> {
  /** Allows three retries of a transient error. */
  readonly retry: (failureCount: number, error: E) => boolean;
  /** Never set. `useQueries` infers the type of `error` from this member alone. */
  readonly throwOnError?: (error: E) => boolean;
}

/** What `queryOptions` returns. Spread it to add options of your own. */
export interface EndpointQueryOptions<T, E, Skip = never> extends Failing<E> {
  /** The same as `key(input)`. */
  readonly queryKey: QueryKey;
  /** Calls the endpoint, and rejects with its error. */
  readonly queryFn: ((context: { readonly signal: AbortSignal }) => Promise<T>) | Skip;
}

/** What `infiniteOptions` returns. Spread it to add options of your own. */
export interface EndpointInfiniteOptions<T, E, Page, Skip = never>
  extends Failing<E>, Omit<Paging<never, T, Page>, "input"> {
  /** Starts with the key of the first page's input. */
  readonly queryKey: QueryKey;
  /** Calls the endpoint for one page, and rejects with its error. */
  readonly queryFn:
    ((context: { readonly signal: AbortSignal; readonly pageParam: Page }) => Promise<T>) | Skip;
}

/** What `mutationOptions` returns. Only an endpoint with `idempotencyKey` has `retry`. */
export interface EndpointMutationOptions<Input, T, E> extends Partial<Failing<E>> {
  /** The same as `key()`. */
  readonly mutationKey: QueryKey;
  /** Calls the endpoint, and rejects with its error. Attempts with one `context` share a key. */
  readonly mutationFn: (input: Input, context?: object) => Promise<T>;
}
