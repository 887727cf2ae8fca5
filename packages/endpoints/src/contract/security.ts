import type { Refuse } from "../refuse.js";

/** How callers authenticate: an OpenAPI Security Scheme Object. */
export type SecurityScheme = { readonly description?: string } & (
  | { readonly type: "http"; readonly scheme: string; readonly bearerFormat?: string }
  | { readonly type: "apiKey"; readonly in: "header" | "query" | "cookie"; readonly name: string }
  | { readonly type: "oauth2"; readonly flows: Readonly<Record<string, unknown>> }
  | { readonly type: "openIdConnect"; readonly openIdConnectUrl: string }
  | { readonly type: "mutualTLS" }
);

/** One scheme, or several by name, of which a caller needs any one. */
export type Security = SecurityScheme | Readonly<Record<string, SecurityScheme>>;

export type Schemes = Readonly<Record<string, SecurityScheme>>;

export const BEARER: SecurityScheme = { type: "http", scheme: "bearer" };

const TYPES = ["http", "apiKey", "oauth2", "openIdConnect", "mutualTLS"];
/** What HTTP allows as the name of a header, a cookie or an authentication scheme. */
export const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** A lone scheme is named for what it is: `bearer`, `apiKey`. */
export function schemesOf(security: Security): Schemes {
  if (!isScheme(security)) return security;
  return { [security.type === "http" ? security.scheme : security.type]: security };
}

export function checkSecurity(security: Security, refuse: Refuse): void {
  const schemes = Object.values(schemesOf(security ?? {}));
  if (schemes.length === 0 || !schemes.every((scheme) => TYPES.includes(scheme?.type))) {
    refuse(`security.type must be one of ${TYPES.join(", ")}`);
  }
  for (const scheme of schemes) {
    if (scheme.type === "http" && !TOKEN.test(scheme.scheme ?? "")) {
      refuse("security of type http needs a scheme, such as bearer");
    }
    if (scheme.type === "apiKey" && !(/^(header|query|cookie)$/.test(scheme.in) && scheme.name)) {
      refuse("security of type apiKey needs a name, and in as header, query or cookie");
    }
  }
}

function isScheme(security: Security): security is SecurityScheme {
  return typeof security.type === "string";
}
