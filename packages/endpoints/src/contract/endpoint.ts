import type { ErrorClass } from "@turnout/core";
import type { HttpMethod } from "@turnout/core/http";
import type { StandardSchema } from "@turnout/core/schema";
import { refuser, type Refuse } from "../refuse.js";
import { textFieldsOf } from "../schema/text-fields.js";
import { checkEndpoint } from "./check-definition.js";
import type {
  CacheRule,
  EndpointDefinition,
  SecurityScheme,
  SharedDefinition,
} from "./definition.js";
import { readName } from "./naming.js";
import { fullPath } from "./path.js";

/** An endpoint, with everything filled in that follows from its name and its group. */
export interface Endpoint {
  /** Its key in the contract. */
  readonly name: string;
  /** What it was defined with, its schemas included. */
  readonly definition: EndpointDefinition;
  /** A GET endpoint answers HEAD as well. */
  readonly method: HttpMethod;
  /** The whole path: `/orders/:id`. */
  readonly path: string;
  /** The status of a success. */
  readonly status: number;
  /** One line for people. */
  readonly summary: string;
  /** Its OpenAPI tags. */
  readonly tags: readonly string[];
  /** Its own errors and its group's. */
  readonly errors: readonly ErrorClass[];
  /** Whether it is called without authentication. */
  readonly anonymous: boolean;
  /** The caller needs one of these, if there are any. */
  readonly roles: readonly string[];
  /** The caller must pass all of these. */
  readonly policies: readonly string[];
  /** Where the credentials are, unless it is anonymous. */
  readonly security: SecurityScheme;
  /** How its replies may be cached. */
  readonly cache: CacheRule | false;
}

const BEARER: SecurityScheme = { type: "http", scheme: "bearer" };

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

  return {
    name,
    definition: own,
    method,
    path: fullPath(prefix, own.path, fieldNames(own.params, refuse), refuse),
    status: own.status ?? (naming.creates && method !== "GET" ? 201 : own.output ? 200 : 204),
    summary: own.summary ?? naming.summary,
    tags: own.tags ?? group.tags ?? prefix.match(/(?<=\/)[^:/]+/g)?.slice(-1) ?? [],
    errors: distinctErrors([...(own.errors ?? []), ...(group.errors ?? [])], refuse),
    ...accessOf(own, group),
    security: own.security ?? group.security ?? BEARER,
    cache: method === "GET" && (own.cache ?? group.cache ?? false),
  };
}

/** The status of a success without a body. An optional output that is absent turns 200 into 204. */
export function emptyStatusOf({ status, definition }: Endpoint): number {
  return status === 200 && definition.output ? 204 : status;
}

/** An endpoint that speaks of roles or policies is closed, even in an anonymous group. */
function accessOf(
  own: SharedDefinition,
  group: SharedDefinition,
): Pick<Endpoint, "anonymous" | "roles" | "policies"> {
  const anonymous = own.anonymous ?? (!own.roles && !own.policies && group.anonymous === true);
  if (anonymous) return { anonymous, roles: [], policies: [] };
  return {
    anonymous,
    roles: own.roles ?? group.roles ?? [],
    policies: own.policies ?? group.policies ?? [],
  };
}

function fieldNames(params: StandardSchema | undefined, refuse: Refuse): string[] {
  return params ? [...textFieldsOf(params, "params", refuse).keys()] : [];
}

function distinctErrors(errors: readonly ErrorClass[], refuse: Refuse): ErrorClass[] {
  const classes = [...new Set(errors)];
  const codes = classes.map(({ code }) => code);
  const shared = codes.find((code, index) => codes.indexOf(code) < index);
  if (shared !== undefined) refuse(`two error classes have the code "${shared}". List only one`);
  return classes;
}
