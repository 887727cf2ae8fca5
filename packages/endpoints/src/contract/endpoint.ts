import type { ErrorClass } from "@turnout/core";
import type { HttpMethod } from "@turnout/core/http";
import type { StandardSchema } from "@turnout/core/schema";
import { refuser, type Refuse } from "../refuse.js";
import { flatShapeOf } from "../schema/text-shape.js";
import { checkEndpoint } from "./check-definition.js";
import type { CacheRule, EndpointDefinition, SharedDefinition } from "./definition.js";
import type { ErrorBodyDefinition } from "./error-body.js";
import { KEY_ERRORS } from "./idempotency.js";
import { readName } from "./naming.js";
import { fullPath } from "./path.js";
import { payloadOf } from "./payload.js";
import { listReplies, type ReplyDefinition } from "./replies.js";
import { BEARER, schemesOf, type Schemes, type SecurityScheme } from "./security.js";

/** A resolved endpoint, with the defaults from its name and its group filled in. */
export interface Endpoint {
  /** Its key in the contract. */
  readonly name: string;
  /** The endpoint's definition, including its schemas. */
  readonly definition: EndpointDefinition;
  /** A GET endpoint answers HEAD as well. */
  readonly method: HttpMethod;
  /** The whole path: `/orders/:id`. */
  readonly path: string;
  /** The status of a success: the lowest, if it has several `replies`. */
  readonly status: number;
  /** A one-line description. */
  readonly summary: string;
  /** Its OpenAPI tags. */
  readonly tags: readonly string[];
  /** Its own errors, its group's, and those that an `idempotencyKey` adds. */
  readonly errors: readonly ErrorClass[];
  /** The shape of its failures, unless they are problem details. */
  readonly errorBody: ErrorBodyDefinition | undefined;
  /** Whether it can be called without authentication. */
  readonly anonymous: boolean;
  /** Whether `authenticate` is called: true when `anonymous` is `false` or `optional`. */
  readonly authenticates: boolean;
  /** The caller needs one of these roles, unless the list is empty. */
  readonly roles: readonly string[];
  /** The caller needs all of these scopes. */
  readonly scopes: readonly string[];
  /** The caller must pass all of these policies. */
  readonly policies: readonly string[];
  /** Where the credentials may be, by the name of each scheme. */
  readonly schemes: Schemes;
  /** The first of `schemes`. */
  readonly security: SecurityScheme;
  /** How its replies may be cached. */
  readonly cache: CacheRule | false;
  /** The additions to its OpenAPI operation: first the group's, then the endpoint's. */
  readonly openApi: readonly Readonly<Record<string, unknown>>[];
}

export function resolveEndpoint(
  name: string,
  own: EndpointDefinition,
  group: SharedDefinition,
  prefix: string,
): Endpoint {
  const refuse: Refuse = refuser(`Endpoint ${name}`);
  if (name === "then") refuse("this name would make the client look like a promise");
  checkEndpoint(own, refuse);

  const naming = readName(name);
  const method = own.method ?? naming.method;
  if (method === undefined) {
    refuse(
      "state its method, or begin its name with get, list, create, add, update, patch or delete",
    );
  }
  if (method === "GET" && own.body)
    refuse("a GET request has no body. Use query, or another method");
  if (method !== "GET" && own.cache) refuse("only a GET endpoint can have cache");

  const replies = own.replies && listReplies(own.replies);
  const bodies = replies?.map(([, { body }]) => body) ?? [own.output];
  const hasEvents = bodies.some((body) => body && payloadOf(body).kind === "events");
  if (hasEvents && own.cache) refuse("events cannot be cached");
  const errors = [own.errors ?? [], group.errors ?? [], own.idempotencyKey ? KEY_ERRORS : []];
  const usualStatus = naming.creates && method !== "GET" ? 201 : own.output ? 200 : 204;
  const schemes = schemesOf(own.security ?? group.security ?? BEARER);

  return {
    name,
    definition: own,
    method,
    path: fullPath(prefix, own.path, fieldNames(own.params, refuse), refuse),
    status: replies?.[0]?.[0] ?? own.status ?? usualStatus,
    summary: own.summary ?? naming.summary,
    tags: own.tags ?? group.tags ?? prefix.match(/(?<=\/)[^:*/]+/g)?.slice(-1) ?? [],
    errors: distinctErrors(errors.flat(), refuse),
    errorBody: (own.errorBody ?? group.errorBody) || undefined,
    ...accessOf(own, group),
    schemes,
    security: Object.values(schemes)[0] ?? BEARER,
    cache: method === "GET" && !hasEvents && (own.cache ?? group.cache ?? false),
    openApi: [group.openApi ?? [], own.openApi ?? []].flat(),
  };
}

/** What it sends with each status, whether it has `replies` or just an `output`. */
export function repliesOf({ status, definition }: Endpoint): [number, ReplyDefinition][] {
  const { replies, output } = definition;
  return replies ? listReplies(replies) : [[status, { body: output }]];
}

/** Whether it takes more than being known to call it. */
export function isRestricted({ roles, scopes, policies }: Endpoint): boolean {
  return roles.length + scopes.length + policies.length > 0;
}

/** The status of a success without a body. An optional output that is absent turns 200 into 204. */
export function emptyStatusOf({ status, definition }: Endpoint): number {
  return status === 200 && definition.output ? 204 : status;
}

/** An endpoint that speaks of roles, scopes or policies is closed, even in an anonymous group. */
function accessOf(
  own: SharedDefinition,
  group: SharedDefinition,
): Pick<Endpoint, "anonymous" | "authenticates" | "roles" | "scopes" | "policies"> {
  const stated = own.anonymous ?? (!own.roles && !own.scopes && !own.policies && group.anonymous);
  if (stated) {
    const authenticates = stated === "optional";
    return { anonymous: true, authenticates, roles: [], scopes: [], policies: [] };
  }
  return {
    anonymous: false,
    authenticates: true,
    roles: own.roles ?? group.roles ?? [],
    scopes: own.scopes ?? group.scopes ?? [],
    policies: own.policies ?? group.policies ?? [],
  };
}

function fieldNames(params: StandardSchema | undefined, refuse: Refuse): string[] {
  return params ? [...flatShapeOf(params, "params", refuse).fields.keys()] : [];
}

function distinctErrors(errors: readonly ErrorClass[], refuse: Refuse): ErrorClass[] {
  const classes = [...new Set(errors)];
  const codes = classes.map(({ code }) => code);
  const shared = codes.find((code, index) => codes.indexOf(code) < index);
  if (shared !== undefined) refuse(`two error classes have the code "${shared}". List only one`);
  return classes;
}
