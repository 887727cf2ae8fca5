import { checkKeys, type Refuse } from "../refuse.js";
import { checkSchema, REPLY_KINDS, REQUEST_KINDS } from "./check-schema.js";
import type { ContractDefinition, EndpointDefinition, SharedDefinition } from "./definition.js";
import { checkErrorBody } from "./error-body.js";
import { checkReplies } from "./replies.js";
import { checkSecurity } from "./security.js";

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"];

const LISTS = ["roles", "scopes", "policies", "tags"] as const;
const TEXT_PARTS = ["params", "query", "headers", "cookies"] as const;
const BODIES = ["body", "output", "replies", "examples"];
const SHARED = [...LISTS, "anonymous", "security", "cache", "errors", "errorBody", "openApi"];
const ABOUT = ["method", "path", "status", "summary", "description", "operationId", "deprecated"];

export function checkGroup(group: ContractDefinition, refuse: Refuse): void {
  checkKeys(group, ["prefix", "endpoints", ...SHARED], refuse);
  checkShared(group, refuse);
  if (typeof group.endpoints !== "object" || group.endpoints === null) {
    refuse("endpoints must be an object with an endpoint for each name");
  }
}

export function checkEndpoint(endpoint: EndpointDefinition, refuse: Refuse): void {
  checkKeys(endpoint, [...TEXT_PARTS, ...BODIES, ...ABOUT, ...SHARED, "idempotencyKey"], refuse);
  checkShared(endpoint, refuse);
  for (const part of TEXT_PARTS) {
    if (endpoint[part] !== undefined) checkSchema(endpoint[part], part, refuse);
  }
  const { method, status, body, output, replies } = endpoint;
  if (body !== undefined) checkSchema(body, "body", refuse, REQUEST_KINDS);
  if (output !== undefined) checkSchema(output, "output", refuse, REPLY_KINDS);
  if (replies !== undefined) checkReplies(replies, refuse);
  if (replies && (output ?? status) !== undefined) {
    refuse("replies takes the place of output and status. Leave those out");
  }
  if (![undefined, true, false, "optional"].includes(endpoint.idempotencyKey)) {
    refuse('idempotencyKey must be true or false, or "optional"');
  }
  if (method !== undefined && !METHODS.includes(method)) {
    refuse(`method must be one of ${METHODS.join(", ")}`);
  }
  if (status !== undefined && !(Number.isInteger(status) && status >= 200 && status <= 299)) {
    refuse("status must be from 200 to 299. A redirect goes in replies");
  }
  if (output && (status === 204 || status === 205)) {
    refuse(`status ${status} has no body. Leave out output, or state another status`);
  }
}

function checkShared(definition: SharedDefinition, refuse: Refuse): void {
  const { anonymous, roles, scopes, policies, security, cache, errors, errorBody } = definition;
  for (const key of LISTS) {
    if (!isListOf(definition[key], (item) => typeof item === "string")) {
      refuse(`${key} must be a list of strings`);
    }
  }
  if (!isListOf(errors, (item) => typeof item === "function" && "definition" in item)) {
    refuse("errors must be a list of error classes, built in or made by defineError");
  }
  if (anonymous !== undefined && typeof anonymous !== "boolean" && anonymous !== "optional") {
    refuse('anonymous must be true or false, or "optional"');
  }
  if (anonymous && (roles?.length || scopes?.length || policies?.length)) {
    refuse(
      "an anonymous caller has no roles or scopes, and passes no policies. Leave out one or the other",
    );
  }
  if (security !== undefined) checkSecurity(security, refuse);
  if (errorBody !== undefined && errorBody !== false) checkErrorBody(errorBody, refuse);
  if (cache === undefined || cache === false) return;
  if (!(Number.isSafeInteger(cache?.maxAgeMs) && cache.maxAgeMs >= 0)) {
    refuse("cache must be false, or { maxAgeMs } with a whole number from 0 up");
  }
  checkKeys(cache, ["maxAgeMs"], refuse);
}

function isListOf(list: unknown, fits: (item: unknown) => boolean): boolean {
  return list === undefined || (Array.isArray(list) && list.every(fits));
}
