import { err, ok, type AnyResult, type ErrorClass } from "@turnout/core";
import { isThenable } from "@turnout/core/integration";
import type { StandardSchema } from "@turnout/core/schema";
import type { HttpClient } from "../client/client.js";
import type { Body, CallResult } from "../client/inference.js";
import { InvalidRequestError, InvalidResponseError } from "../errors/http-error.js";
import type {
  Arguments,
  OpenApiClient,
  OperationResult,
  Readable,
  Value,
} from "../openapi/openapi-client.js";
import type { Member, PathsWith } from "../openapi/operation.js";
import type { OpenApiCallOptions } from "../openapi/request.js";
import type { AnyCallOptions, CallOptions } from "../options/call-options.js";
import type { QueryValues } from "../request/query.js";
import { tryParseUrl } from "../request/url.js";
import type { ValueWithResponse } from "../response/with-response.js";
import { findNextLink } from "./link-header.js";
import { PageRequest } from "./page-request.js";

/** How the request for the next page differs from the last one. */
export interface NextPage<Query = QueryValues> {
  /** Values to merge into the query, such as a cursor. */
  readonly query?: Partial<Query> | undefined;
  /** Members to merge into the JSON body. */
  readonly json?: Readonly<Record<string, unknown>> | undefined;
  /** A link from the server, full or relative to the last page. It replaces the path and the query. */
  readonly url?: string | URL | null | undefined;
}

/** The options of `paginate`, in addition to a call's options. */
export interface PagingOptions<Page = unknown, Query = QueryValues> {
  /** Returns the next page's request, or nothing at the end. Default: follows `Link` headers. */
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
  /** Not supported: a missing page is a failure. */
  readonly optional?: undefined;
}

type PageAs = "json" | "text" | "bytes";

/**
 * `Plain` for an `HttpClient`, and `Typed` for an OpenAPI client. Overloads would be simpler, but
 * `typeof paginate` could then type no wrapper. Inside a wrapper, this lookup reads as `Plain`.
 */
type ByClient<Paths, Plain, Typed> = (Record<string, Plain> & {
  openapi: Typed;
})[unknown extends Paths ? string : "openapi"];

/** Nothing is inferred through a lookup, so a branch that is never taken lists what to infer from. */
type Parameter<Paths, Plain, Typed, AlsoInferred = never> = ByClient<Paths, Plain, Typed> &
  ([Paths] extends [never] ? Plain | Typed | AlsoInferred : unknown);

type OperationAt<Paths, Path, M extends string> = Member<Member<Paths, Path>, Lowercase<M>>;

/** The path, or the compiler's message when the operation needs options and none are `Given`. */
type PagePath<Path, Operation, As extends string, Given> = [
  Given,
  Arguments<Operation, unknown>,
] extends [never, [unknown]]
  ? "This operation has required inputs. Pass them as options"
  : Readable<Path, Operation, As>;

type OperationPaging<Operation, Schema, As extends PageAs> = PagingOptions<
  NoInfer<Value<Operation, Schema, As>>,
  NoInfer<Member<Member<Operation, "parameters">, "query">>
>;

type AnyOptions = AnyCallOptions & PagingOptions;
type Page = ValueWithResponse<unknown>;

const LOOP = "The next page is one that was already read, so the list would never end";
const BAD_LINK = "The link to the next page is not an http:// or https:// URL without credentials";

/**
 * The pages of a list, each as a result. A page is requested only when it is asked for, and a
 * failure is the last item. With an OpenAPI client, the pages are typed from its document.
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
  Paths = unknown,
  Path extends PathsWith<Paths, Lowercase<M>> = never,
  M extends "GET" | "POST" = "GET",
  Given extends PropertyKey = never,
>(
  client: Parameter<Paths, HttpClient<E, ClientQuery>, OpenApiClient<Paths, E>>,
  path: Parameter<Paths, string | URL, PagePath<Path, OperationAt<Paths, Path, M>, As, Given>>,
  options?: Parameter<
    Paths,
    CallOptions<Schema, As, false, Class, Handlers, WithResponse, PolicyError, Query> &
      PagingOptions<Body<NoInfer<Schema>, NoInfer<As>>, NoInfer<Query>> & {
        // `M` keeps the method's literal type for an OpenAPI client.
        readonly method?: M | string | undefined;
      },
    OpenApiCallOptions<
      OperationAt<Paths, Path, M>,
      Schema,
      As,
      false,
      Class,
      Handlers,
      WithResponse,
      PolicyError
    > &
      OperationPaging<OperationAt<Paths, Path, M>, Schema, As> & {
        readonly method?: M | undefined;
      },
    Record<Given, unknown>
  >,
): AsyncIterable<
  ByClient<
    Paths,
    Awaited<CallResult<E, Schema, As, false, Class, Handlers, WithResponse, PolicyError>>,
    Awaited<
      OperationResult<
        E,
        OperationAt<Paths, Path, M>,
        Schema,
        As,
        false,
        Class,
        Handlers,
        WithResponse,
        PolicyError
      >
    >
  >
>;
export function paginate(
  client: unknown,
  path: string | URL,
  options?: unknown,
): AsyncIterable<unknown> {
  // Each loop over it starts from the first page.
  return {
    [Symbol.asyncIterator]: () => pages(client as never, path, options ?? {}),
  };
}

async function* pages(
  client: HttpClient<unknown>,
  path: string | URL,
  allOptions: AnyOptions,
): AsyncGenerator<AnyResult, void, void> {
  const fault = findFault(allOptions);
  if (fault) return yield refuseOption(fault);
  const { next = byLinkHeader, method = "GET", maxPages = 10_000, ...options } = allOptions;
  const request = new PageRequest(client, method, path, options);
  const visited = new Set<string>();

  for (;;) {
    const result = await request.send();
    if (!result.ok) return yield result;
    const page = result.value as Page;
    const id = request.idAt(page.url);
    if (visited.has(id)) return yield refusePage(page, "redirect", LOOP);
    visited.add(id);

    // Asked before the reader gets the page, which it may take apart.
    const following = next(page.value, page) || {};
    if (!isNextPage(following)) {
      return yield refuseOption("next must return { query }, { json }, { url } or nothing");
    }
    yield options.withResponse ? result : ok(page.value);

    if (!leadsAnywhere(following)) return;
    if (visited.size >= maxPages) {
      return yield refusePage(
        page,
        "too-large",
        `The list has more than ${maxPages} pages. Raise maxPages`,
      );
    }
    if (following.url) {
      const link = tryParseUrl(String(following.url), page.url);
      if (!link || link.username || link.password)
        return yield refusePage(page, "redirect", BAD_LINK);
      request.followLink(link);
    }
    if (following.query) request.changeQuery(following.query);
    if (following.json) request.changeJson(following.json);
  }
}

function byLinkHeader(_page: unknown, { headers }: Page): NextPage {
  return { url: findNextLink(headers.get("link")) };
}

function isNextPage(value: unknown): boolean {
  const isKnown = (name: string) => ["query", "json", "url"].includes(name);
  if (!isRecord(value) || !Object.keys(value).every(isKnown)) return false;
  const { query = {}, json = {} } = value as NextPage;
  return isRecord(query) && isRecord(json);
}

/** A promise, a `URL` or a `URLSearchParams` has no members, and would pass for the end of the list. */
function isRecord(value: unknown): value is object {
  return Object.prototype.toString.call(value) === "[object Object]" && !isThenable(value);
}

/** A last page's cursor is missing, `null` or empty. */
function leadsAnywhere({ url, query = {}, json = {} }: NextPage): boolean {
  const values = [url, ...Object.values(query), ...Object.values(json)];
  return values.some((value) => value != null && value !== "");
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

function refusePage({ status }: Page, reason: "redirect" | "too-large", detail: string): AnyResult {
  return err(new InvalidResponseError({ reason, detail, status }));
}
