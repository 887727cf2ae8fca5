import type { ErrorClass } from "@turnout/core";
import type { HttpMethod } from "@turnout/core/http";
import type { StandardSchema } from "@turnout/core/schema";

/** How callers prove who they are: an OpenAPI Security Scheme Object. */
export type SecurityScheme = { readonly description?: string } & (
  | { readonly type: "http"; readonly scheme: string; readonly bearerFormat?: string }
  | { readonly type: "apiKey"; readonly in: "header" | "query" | "cookie"; readonly name: string }
  | { readonly type: "oauth2"; readonly flows: Readonly<Record<string, unknown>> }
  | { readonly type: "openIdConnect"; readonly openIdConnectUrl: string }
  | { readonly type: "mutualTLS" }
);

/** How the replies of a GET endpoint may be cached. */
export interface CacheRule {
  /** How long a reply stays fresh. With 0, callers ask every time, and get 304 if nothing changed. */
  readonly maxAgeMs: number;
}

/** What a group states for all of its endpoints, and each endpoint may state for itself. */
export interface SharedDefinition {
  /** Lets anyone call, without authentication. Default: `false`. */
  readonly anonymous?: boolean | undefined;
  /** The caller needs one of these roles. `[]` asks for none. */
  readonly roles?: readonly string[] | undefined;
  /** The caller must pass all of these, which `implement` is given by name. `[]` asks for none. */
  readonly policies?: readonly string[] | undefined;
  /** Where the credentials are, for OpenAPI and for caching. Default: a bearer token. */
  readonly security?: SecurityScheme | undefined;
  /** Gives GET replies `Cache-Control` and an `ETag`. Default: `false`. */
  readonly cache?: CacheRule | false | undefined;
  /** OpenAPI tags. Default: the last literal segment of the prefix. */
  readonly tags?: readonly string[] | undefined;
  /** The failures that callers can tell apart. An endpoint's are added to its group's. */
  readonly errors?: readonly ErrorClass[] | undefined;
}

/** One endpoint of a contract. */
export interface EndpointDefinition extends SharedDefinition {
  /** Default: by the first word of the name, which is get, list, create, add, update, patch or delete. */
  readonly method?: HttpMethod | undefined;
  /** What follows the prefix, such as `/:id/cancel`. Default: a segment for each field of `params`. */
  readonly path?: string | undefined;
  /** From 200 to 299. Default: 201 for create and add, otherwise 200, or 204 without `output`. */
  readonly status?: number | undefined;
  /** One line for OpenAPI. Default: the words of the name. */
  readonly summary?: string | undefined;
  /** Longer text for OpenAPI, in Markdown. */
  readonly description?: string | undefined;
  /** The id in OpenAPI. Default: the name. */
  readonly operationId?: string | undefined;
  /** Marks the operation as deprecated in OpenAPI. */
  readonly deprecated?: boolean | undefined;
  /** An object schema with one field for each path parameter, the prefix's included. */
  readonly params?: StandardSchema | undefined;
  /** An object schema for the query string. */
  readonly query?: StandardSchema | undefined;
  /** An object schema for the headers that the handler needs, named in any letter case. */
  readonly headers?: StandardSchema | undefined;
  /** The schema of the JSON body. */
  readonly body?: StandardSchema | undefined;
  /** What the handler's value goes through before it is sent. Without it, no body is sent. */
  readonly output?: StandardSchema | undefined;
}

/** A group of endpoints under a prefix. */
export interface ContractDefinition extends SharedDefinition {
  /** What every path begins with, such as `/orders`. Default: nothing. */
  readonly prefix?: string | undefined;
  /** The endpoints, by the name that their handlers and the client's functions have. */
  readonly endpoints: Readonly<Record<string, EndpointDefinition>>;
}
