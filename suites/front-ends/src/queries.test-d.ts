import {
  keepPreviousData,
  QueryClient,
  queryOptions,
  skipToken,
  useInfiniteQuery,
  useMutation,
  useQueries,
  useQuery,
  useSuspenseInfiniteQuery,
  useSuspenseQueries,
  useSuspenseQuery,
} from "@tanstack/react-query";
import { createQueries } from "@turnout/endpoints/query";
import { createClient, type HttpError } from "@turnout/http/mini";
import { expectTypeOf, test } from "vitest";
import { orders, type OrderNotFound, type OutOfStock } from "../test/orders.js";

type Order = { id: string; total: number };
type Page = { items: Order[]; next: string | null };
type GetError = OrderNotFound | HttpError | null;

const api = createQueries(orders, createClient());
const one = api.getOrder.queryOptions({ params: { id: "1" } });
declare const id: string | undefined;

test("data and error are the endpoint's", () => {
  const { data, error } = useQuery(api.getOrder.queryOptions({ params: { id: "1" } }));
  expectTypeOf(data).toEqualTypeOf<Order | undefined>();
  expectTypeOf(error).toEqualTypeOf<GetError>();
  expectTypeOf(useQuery(api.listOrders.queryOptions()).error).toEqualTypeOf<HttpError | null>();
});

test("no body is null", () => {
  expectTypeOf(useSuspenseQuery(api.getLatest.queryOptions()).data).toEqualTypeOf<Order | null>();
  expectTypeOf(useMutation(api.deleteAll.mutationOptions()).data).toEqualTypeOf<null | undefined>();
});

test("wrong input does not compile", () => {
  // @ts-expect-error The input is missing.
  api.getOrder.queryOptions();
  // @ts-expect-error The id is a string.
  api.getOrder.queryOptions({ params: { id: 1 } });
  // @ts-expect-error There is no such field.
  api.listOrders.queryOptions({ query: { after: "1", befor: "2" } });
  // @ts-expect-error Nor is there beside skipToken.
  api.listOrders.queryOptions(id ? { query: { after: "1", befor: "2" } } : skipToken);
  // @ts-expect-error A key takes the same fields.
  api.getOrder.key({ params: { name: "1" } });
});

test("options can be added and replaced", () => {
  const { data, error } = useQuery({
    ...one,
    select: (order) => order.total,
    placeholderData: keepPreviousData,
    retry: false,
  });
  expectTypeOf(data).toEqualTypeOf<number | undefined>();
  expectTypeOf(error).toEqualTypeOf<GetError>();
  expectTypeOf(useQuery({ ...one, throwOnError: true }).error).toEqualTypeOf<GetError>();
});

test("skipToken is taken, except by suspense", () => {
  const maybe = api.getOrder.queryOptions(id ? { params: { id } } : skipToken);
  expectTypeOf(useQuery(maybe).data).toEqualTypeOf<Order | undefined>();
  expectTypeOf(useQuery(maybe).error).toEqualTypeOf<GetError>();
  const inline = useQuery(api.listOrders.queryOptions(id ? { query: { after: id } } : skipToken));
  expectTypeOf(inline.data).toEqualTypeOf<Page | undefined>();
  // @ts-expect-error A suspended query cannot be skipped.
  useSuspenseQuery(maybe);
});

test("useQueries and suspense keep each type", () => {
  const [order, list] = useQueries({ queries: [one, api.listOrders.queryOptions()] });
  expectTypeOf(order.error).toEqualTypeOf<GetError>();
  expectTypeOf(list.data).toEqualTypeOf<Page | undefined>();
  const many = useQueries({
    queries: ["1", "2"].map((id) => api.getOrder.queryOptions({ params: { id } })),
  });
  expectTypeOf(many[0]!.error).toEqualTypeOf<GetError>();
  expectTypeOf(useSuspenseQuery(one).error).toEqualTypeOf<GetError>();
  const [suspended] = useSuspenseQueries({ queries: [one] });
  expectTypeOf(suspended.data).toEqualTypeOf<Order>();
  expectTypeOf(suspended.error).toEqualTypeOf<GetError>();
});

test("a QueryClient takes the options", async () => {
  const client = new QueryClient();
  expectTypeOf(await client.fetchQuery(one)).toEqualTypeOf<Order>();
  expectTypeOf(client.getQueryData(queryOptions(one).queryKey)).toEqualTypeOf<Order | undefined>();
});

test("pages have the endpoint's type", () => {
  const byCursor = api.listOrders.infiniteOptions({
    input: (after: string | undefined) => ({ query: { after } }),
    initialPageParam: undefined,
    getNextPageParam: (page) => page.next,
  });
  expectTypeOf(useInfiniteQuery(byCursor).data?.pages).toEqualTypeOf<Page[] | undefined>();
  expectTypeOf(useInfiniteQuery(byCursor).error).toEqualTypeOf<HttpError | null>();
  expectTypeOf(useSuspenseInfiniteQuery(byCursor).data.pages).toEqualTypeOf<Page[]>();

  const byNumber = useInfiniteQuery(
    api.listOrders.infiniteOptions({
      initialPageParam: 0,
      input: (page) => ({ query: { after: page.toFixed() } }),
      getNextPageParam: (_page, _pages, last) => last + 1,
    }),
  );
  expectTypeOf(byNumber.data?.pages).toEqualTypeOf<Page[] | undefined>();

  const maybe = api.listOrders.infiniteOptions({
    input: id ? (after: string) => ({ query: { after } }) : skipToken,
    initialPageParam: "",
    getNextPageParam: (page) => page.next,
  });
  expectTypeOf(useInfiniteQuery(maybe).data?.pages).toEqualTypeOf<Page[] | undefined>();
  // @ts-expect-error A suspended query cannot be skipped.
  useSuspenseInfiniteQuery(maybe);
});

test("a mutation takes the input, and has the endpoint's error", () => {
  const { mutate, error } = useMutation({
    ...api.createOrder.mutationOptions(),
    onSuccess: (order) => expectTypeOf(order).toEqualTypeOf<Order>(),
    onError: (failure) => expectTypeOf(failure).toEqualTypeOf<OutOfStock | HttpError>(),
  });
  expectTypeOf(error).toEqualTypeOf<OutOfStock | HttpError | null>();
  mutate({ body: { email: "", lines: [] } });
  // @ts-expect-error The body is missing.
  mutate({});
  useMutation(api.deleteAll.mutationOptions()).mutate();
});
