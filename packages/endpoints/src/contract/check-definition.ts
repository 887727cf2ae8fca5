import { checkOptions, type OptionRule, type OptionRules } from "@turnout/core/integration";
import { allowing, listOf } from "../option-rules.js";
import type { Refuse } from "../refuse.js";
import { checkSchema, REPLY_KINDS, REQUEST_KINDS } from "./check-schema.js";
import type {
  CacheRule,
  ContractDefinition,
  EndpointDefinition,
  SharedDefinition,
} from "./definition.js";
import { checkErrorBody } from "./error-body.js";
import { checkReplies } from "./replies.js";
import { checkSecurity } from "./security.js";

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"];

const TEXT_PARTS = ["params", "query", "headers", "cookies"] as const;
const BODIES = ["body", "output", "replies", "examples"];
const ABOUT = ["path", "summary", "description", "operationId", "deprecated"];

const STRINGS: OptionRule = listOf((item) => typeof item === "string", "strings");
const FLAG_OR_OPTIONAL: OptionRule = [
  (value: unknown) => typeof value === "boolean" || value === "optional",
  'true or false, or "optional"',
];

// A misspelt `roles` would leave an endpoint open, so every key must be listed.
const SHARED: OptionRules<SharedDefinition> = {
  roles: STRINGS,
  scopes: STRINGS,
  policies: STRINGS,
  tags: STRINGS,
  anonymous: FLAG_OR_OPTIONAL,
  security: null,
  cache: [
    (cache: CacheRule | false) =>
      cache === false || (Number.isSafeInteger(cache?.maxAgeMs) && cache.maxAgeMs >= 0),
    "false, or { maxAgeMs } with a whole number from 0 up",
  ],
  errors: listOf(
    (item) => typeof item === "function" && "definition" in item,
    "error classes, built in or made by defineError",
  ),
  errorBody: null,
  openApi: null,
};

const ENDPOINT: Record<string, OptionRule | null> = {
  ...allowing([...TEXT_PARTS, ...BODIES, ...ABOUT]),
  method: [(method: string) => METHODS.includes(method), `one of ${METHODS.join(", ")}`],
  status: [
    (status: number) => Number.isInteger(status) && status >= 200 && status <= 299,
    "from 200 to 299 (a redirect goes in replies)",
  ],
  idempotencyKey: FLAG_OR_OPTIONAL,
  ...SHARED,
};

export function checkGroup(group: ContractDefinition, refuse: Refuse): void {
  checkOptions(group, { prefix: null, endpoints: null, ...SHARED }, refuse.subject);
  checkShared(group, refuse);
  if (typeof group.endpoints !== "object" || group.endpoints === null) {
    refuse("endpoints must be an object with an endpoint for each name");
  }
}

export function checkEndpoint(endpoint: EndpointDefinition, refuse: Refuse): void {
  checkOptions(endpoint, ENDPOINT, refuse.subject);
  checkShared(endpoint, refuse);
  for (const part of TEXT_PARTS) {
    if (endpoint[part] !== undefined) checkSchema(endpoint[part], part, refuse);
  }
  const { status, body, output, replies } = endpoint;
  if (body !== undefined) checkSchema(body, "body", refuse, REQUEST_KINDS);
  if (output !== undefined) checkSchema(output, "output", refuse, REPLY_KINDS);
  if (replies !== undefined) checkReplies(replies, refuse);
  if (replies && (output ?? status) !== undefined) {
    refuse("replies takes the place of output and status. Leave those out");
  }
  if (output && (status === 204 || status === 205)) {
    refuse(`status ${status} has no body. Leave out output, or state another status`);
  }
}

function checkShared(definition: SharedDefinition, refuse: Refuse): void {
  const { anonymous, roles, scopes, policies, security, cache, errorBody } = definition;
  if (anonymous && (roles?.length || scopes?.length || policies?.length)) {
    refuse(
      "an anonymous caller has no roles or scopes, and passes no policies. Leave out one or the other",
    );
  }
  if (security !== undefined) checkSecurity(security, refuse);
  if (errorBody !== undefined && errorBody !== false) checkErrorBody(errorBody, refuse);
  if (cache) checkOptions(cache, { maxAgeMs: null }, `${refuse.subject}, cache`);
}
