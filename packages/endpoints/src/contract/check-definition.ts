import { checkKeys, type Refuse } from "../refuse.js";
import type { ContractDefinition, EndpointDefinition, SharedDefinition } from "./definition.js";

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"];
const SECURITY_TYPES = ["http", "apiKey", "oauth2", "openIdConnect", "mutualTLS"];

const LISTS = ["roles", "policies", "tags"] as const;
const SCHEMAS = ["params", "query", "headers", "body", "output"] as const;
const SHARED = [...LISTS, "anonymous", "security", "cache", "errors"];
const ABOUT = ["method", "path", "status", "summary", "description", "operationId", "deprecated"];

export function checkGroup(group: ContractDefinition, refuse: Refuse): void {
  checkKeys(group, ["prefix", "endpoints", ...SHARED], refuse);
  checkShared(group, refuse);
  if (typeof group.endpoints !== "object" || group.endpoints === null) {
    refuse("endpoints must be an object with an endpoint for each name");
  }
}

export function checkEndpoint(endpoint: EndpointDefinition, refuse: Refuse): void {
  checkKeys(endpoint, [...SCHEMAS, ...ABOUT, ...SHARED], refuse);
  checkShared(endpoint, refuse);
  for (const part of SCHEMAS) {
    const schema = endpoint[part];
    if (schema !== undefined && typeof schema?.["~standard"]?.validate !== "function") {
      refuse(`${part} must be a Standard Schema, such as z.object({ ... })`);
    }
  }
  const { method, status, output } = endpoint;
  if (method !== undefined && !METHODS.includes(method)) {
    refuse(`method must be one of ${METHODS.join(", ")}`);
  }
  if (status !== undefined && !(Number.isInteger(status) && status >= 200 && status <= 299)) {
    refuse("status must be from 200 to 299");
  }
  if (output && (status === 204 || status === 205)) {
    refuse(`status ${status} has no body. Leave out output, or state another status`);
  }
}

function checkShared(definition: SharedDefinition, refuse: Refuse): void {
  const { anonymous, roles, policies, security, cache, errors } = definition;
  for (const key of LISTS) {
    if (!isListOf(definition[key], (item) => typeof item === "string")) {
      refuse(`${key} must be a list of strings`);
    }
  }
  if (!isListOf(errors, (item) => typeof item === "function" && "definition" in item)) {
    refuse("errors must be a list of error classes, built in or made by defineError");
  }
  if (anonymous !== undefined && typeof anonymous !== "boolean") {
    refuse("anonymous must be true or false");
  }
  if (anonymous && (roles?.length || policies?.length)) {
    refuse("an anonymous caller has no roles and passes no policies. Leave out one or the other");
  }
  if (security !== undefined && !SECURITY_TYPES.includes(security?.type)) {
    refuse(`security.type must be one of ${SECURITY_TYPES.join(", ")}`);
  }
  if (cache === undefined || cache === false) return;
  if (!(Number.isSafeInteger(cache?.maxAgeMs) && cache.maxAgeMs >= 0)) {
    refuse("cache must be false, or { maxAgeMs } with a whole number from 0 up");
  }
  checkKeys(cache, ["maxAgeMs"], refuse);
}

function isListOf(list: unknown, fits: (item: unknown) => boolean): boolean {
  return list === undefined || (Array.isArray(list) && list.every(fits));
}
