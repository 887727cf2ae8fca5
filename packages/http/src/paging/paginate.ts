import { err, ok, type AnyResult, type ErrorClass } from "@turnout/core";
import type { StandardSchema } from "@turnout/core/schema";
import type { HttpClient } from "../client/client.js";
import type { Body, CallResult } from "../client/inference.js";
import { InvalidRequestError, InvalidResponseError } from "../errors/http-error.js";
import type { AnyCallOptions, CallOptions } from "../options/call-options.js";
import type { OutgoingRequest } from "../request/before-send.js";
import type { QueryValues } from "../request/query.js";
import { tryParseUrl } from "../request/url.js";
import type { ValueWithResponse } from "../response/with-response.js";
import { findNextLink } from "./link-header.js";

/** How the request for the next page differs from the last one. */
export interface NextPage<Query = QueryValues> {
  /** Values to put over those of the query, such as a cursor. */
  readonly query?: Partial<Query> | undefined;
  /** Members to put over those of the JSON body. */
  readonly json?: Readonly<Record<string, unknown>> | undefined;
  /** A link from the server, full or relative to the last page. It replaces the path and the query. */
  readonly url?: string | URL | undefined;
}

/** What `paginate` takes beside a call's options. */
export interface PagingOptions<Page = unknown, Query = QueryValues> {
  /** Says where the next page is, or gives nothing after the last. Default: follows `Link` headers. */
  readonly next?:
    | ((
        page: Page,
        response: ValueWithResponse<Page>,
      ) => NextPage<Query> | null | undefined | false | "" | 0)
    | undefined;
  /** Default: `GET`. */
  readonly method?: string | undefined;
  /** A list with more pages than this ends with an error. Default: 10,000. */
  readonly maxPages?: number | undefined;
  /** A page that is missing is a failure. */
  readonly optional?: undefined;
}

type PageAs = "json" | "text" | "bytes";
type AnyOptions = AnyCallOptions & PagingOptions;
type Page = ValueWithResponse<unknown>;

interface Step {
  readonly client: HttpClient<unknown>;
  readonly target: string | URL;
  readonly options: AnyCallOptions;
}

/**
 * The pages of a list, each as a result. A page is requested only when it is asked for, and a
 * failure is the last item.
 *
 * @example
 * for await (const page of paginate(github, "/user/repos", { schema: z.array(Repo) })) {
 *   if (!page.ok) return page;
 *   repos.push(...page.value);
 * }
 */
export function paginate<
  E,
  ClientQuery,
  Schema extends StandardSchema | undefined = undefined,
  As extends PageAs = "json",
  Class extends ErrorClass = never,
  Handlers = unknown,
  WithResponse extends boolean = false,
  PolicyError = never,
  Query = ClientQuery,
>(
  client: HttpClient<E, ClientQuery>,
  path: string | URL,
  options?: CallOptions<Schema, As, false, Class, Handlers, WithResponse, PolicyError, Query> &
    PagingOptions<Body<NoInfer<Schema>, NoInfer<As>>, NoInfer<Query>>,
): AsyncIterable<
  Awaited<CallResult<E, Schema, As, false, Class, Handlers, WithResponse, PolicyError>>
> {
  // Each loop over it starts from the first page.
  return {
    [Symbol.asyncIterator]: () => pages(client as never, path, (options ?? {}) as never),
  } as never;
}

async function* pages(
  client: HttpClient<unknown>,
  path: string | URL,
  allOptions: AnyOptions,
): AsyncGenerator<AnyResult, void> {
  const fault = findFault(allOptions);
  if (fault) return yield refuseOption(fault);
  const { next = byLinkHeader, method = "GET", maxPages = 10_000, ...options } = allOptions;

  let origin = "";
  const noteOrigin = (request: OutgoingRequest) => {
    origin ||= request.url.origin;
    return options.beforeSend?.(request);
  };
  let step: Step = { client, target: path, options: { ...options, beforeSend: noteOrigin } };
  let confined: HttpClient<unknown> | undefined;
  const visited = new Set<string>();

  for (let count = 1; ; count++) {
    const result = await step.client.request(method, step.target, {
      ...step.options,
      withResponse: true,
    } as never);
    if (!result.ok) return yield result;
    const page = result.value as Page;
    // Asked first, because the reader may take the page apart.
    const following = next(page.value, page);
    const { status } = page;
    if (following && !isNextPage(following)) {
      return yield refuseOption("next must return { query }, { json }, { url } or nothing");
    }
    const id = idOf(page.url, step.options);
    if (visited.has(id)) return yield refuseLoop(status);
    visited.add(id);
    yield options.withResponse ? result : ok(page.value);

    if (!following) return;
    if (count >= maxPages) {
      const detail = `The list has more than ${maxPages} pages. Raise maxPages`;
      return yield err(new InvalidResponseError({ reason: "too-large", detail, status }));
    }
    if (following.url !== undefined) {
      const target = tryParseUrl(String(following.url), page.url);
      if (target === undefined || target.username || target.password) {
        const detail =
          "The link to the next page is not an http:// or https:// URL without credentials";
        return yield err(new InvalidResponseError({ reason: "redirect", detail, status }));
      }
      confined ??= confine(client, path, origin, options);
      const moved = {
        headers: undefined,
        beforeSend: undefined,
        params: undefined,
        query: undefined,
      };
      step = { client: confined, target, options: { ...step.options, ...moved } };
    }
    step = advance(step, following);
  }
}

/** A client sends its credentials only to its own origin, so the call's are made a client's. */
function confine(
  client: HttpClient<unknown>,
  path: string | URL,
  origin: string,
  { headers, beforeSend }: AnyCallOptions,
): HttpClient<unknown> {
  // A full URL may have a user and a password.
  const baseUrl = new URL("/", tryParseUrl(String(path), undefined) ?? origin);
  return client.extend({ baseUrl }).extend({ headers, beforeSend });
}

function advance({ client, target, options }: Step, { query, json }: NextPage): Step {
  return {
    client,
    target: query ? withoutNames(String(target), query) : target,
    options: {
      ...options,
      ...(query && { query: mergeQuery(options.query, query) as never }),
      ...(json && { json: { ...(options.json as object), ...json } }),
    },
  };
}

/** A value in the path's own query would be sent beside its replacement. */
function withoutNames(target: string, query: object): string {
  return target.replace(/(?<=\?)[^#]*/, (search) => {
    const isKept = (pair: string) =>
      ![...new URLSearchParams(pair).keys()].some((name) => Object.hasOwn(query, name));
    return search.split("&").filter(isKept).join("&");
  });
}

function mergeQuery(current: URLSearchParams | undefined, changes: Partial<QueryValues>): unknown {
  if (!(current instanceof URLSearchParams))
    return { ...(current as object | undefined), ...changes };
  const listed = [...current.keys()].map((name) => [name, current.getAll(name)] as const);
  return { ...Object.fromEntries(listed), ...changes };
}

function byLinkHeader(_page: unknown, { headers }: Page): NextPage | undefined {
  const url = findNextLink(headers.get("link"));
  return url === undefined ? undefined : { url };
}

function idOf(url: string, { json }: AnyCallOptions): string {
  return JSON.stringify([url, json], (_key, value: unknown) =>
    typeof value === "bigint" ? `${value}` : value,
  );
}

function isNextPage(value: unknown): boolean {
  const names = typeof value === "object" ? Object.keys(value ?? {}) : [];
  return names.length > 0 && names.every((name) => ["query", "json", "url"].includes(name));
}

function findFault({ next, maxPages = 1, as = "json", optional }: AnyOptions): string | undefined {
  if (next !== undefined && typeof next !== "function") return "next must be a function";
  if (!(maxPages >= 1)) return "maxPages must be 1 or more, or Infinity for no limit";
  if (!["json", "text", "bytes"].includes(as)) return "A page is read as json, text or bytes";
  return optional ? "paginate does not take optional" : undefined;
}

function refuseOption(detail: string): AnyResult {
  return err(new InvalidRequestError({ reason: "option", detail }));
}

function refuseLoop(status: number): AnyResult {
  const detail = "The next page is one that was already read, so the list would never end";
  return err(new InvalidResponseError({ reason: "redirect", detail, status }));
}
