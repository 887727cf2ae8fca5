import { endpointsOf, type Contract } from "../contract/define-contract.js";
import type { Endpoint } from "../contract/endpoint.js";
import { checkDistinct, rewritePath } from "../contract/path.js";
import { refuser, type Refuse } from "../refuse.js";
import { Components } from "./components.js";
import type { OpenApiDocument, OpenApiOptions } from "./document.js";
import { checkExamples } from "./examples.js";
import { describeFailures } from "./failures.js";
import { merge } from "./merge.js";
import { describeRequest } from "./request.js";
import { describeSuccesses } from "./successes.js";

/**
 * The OpenAPI 3.1 document of one contract or several. Their schemas must implement Standard JSON
 * Schema, as zod's do.
 *
 * @example
 * const document = toOpenApi([orders, stock], { info: { title: "Shop", version: "1.0.0" } });
 */
export function toOpenApi(
  contracts: Contract | readonly Contract[],
  options: OpenApiOptions,
): OpenApiDocument {
  const refuse = refuser("toOpenApi");
  if (typeof options?.info?.title !== "string" || typeof options.info.version !== "string") {
    refuse("its options must have info, with a title and a version as strings");
  }
  const endpoints = [contracts].flat().flatMap((contract) => endpointsOf(contract, refuse));
  checkDistinct(endpoints, refuse);
  checkOperationIds(endpoints, refuse);
  endpoints.forEach(checkExamples);

  const components = new Components();
  // Responses come first, so that a schema's own name goes to the form that callers receive.
  const answered = endpoints.map((endpoint) => ({
    endpoint,
    responses: {
      ...describeSuccesses(endpoint, components),
      ...describeFailures(endpoint, components, options),
    },
  }));
  const paths: OpenApiDocument["paths"] = {};
  for (const { endpoint, responses } of answered) {
    const operations = (paths[rewritePath(endpoint.path, (name) => `{${name}}`)] ??= {});
    const operation = { ...describeOperation(endpoint, components), responses };
    operations[endpoint.method.toLowerCase()] = endpoint.openApi.reduce(merge, operation);
  }

  const document = {
    openapi: "3.1.0",
    info: options.info,
    servers: options.servers,
    tags: Array.from(new Set(endpoints.flatMap(({ tags }) => tags)), (name) => ({ name })),
    paths,
    components: {
      schemas: Object.fromEntries(components.schemas),
      securitySchemes: Object.fromEntries(components.securitySchemes),
    },
  };
  // The copy has no undefined members, and shares nothing with the contracts or another document.
  return JSON.parse(
    JSON.stringify(merge(document, options.openApi ?? {}), withoutBigInts),
  ) as OpenApiDocument;
}

/** valibot leaves a BigInt default as it is. */
function withoutBigInts(_key: string, value: unknown): unknown {
  return typeof value === "bigint" ? Number(value) : value;
}

function describeOperation(endpoint: Endpoint, components: Components): object {
  const { summary, tags, roles, scopes, policies, definition } = endpoint;
  const paragraphs = [
    definition.description,
    roles.length > 0 && `Needs the role ${roles.join(" or ")}.`,
    scopes.length > 0 && `Needs the scope ${scopes.join(" and ")}.`,
    policies.length > 0 && `Needs to pass the policy ${policies.join(" and ")}.`,
  ];
  return {
    operationId: operationIdOf(endpoint),
    summary,
    description: paragraphs.filter(Boolean).join("\n\n") || undefined,
    tags,
    deprecated: definition.deprecated,
    security: describeSecurity(endpoint, components),
    ...describeRequest(endpoint, components),
  };
}

/** A list of alternatives, in which `{}` stands for no credentials. */
function describeSecurity(endpoint: Endpoint, components: Components): object[] {
  const { authenticates, anonymous, schemes, scopes } = endpoint;
  if (!authenticates) return [];
  const alternatives = Object.entries(schemes).map(([name, scheme]) => ({
    [components.addSecurityScheme(name, scheme)]:
      scheme.type === "oauth2" || scheme.type === "openIdConnect" ? scopes : [],
  }));
  return anonymous ? [...alternatives, {}] : alternatives;
}

function operationIdOf({ name, definition }: Endpoint): string {
  return definition.operationId ?? name;
}

function checkOperationIds(endpoints: readonly Endpoint[], refuse: Refuse): void {
  const ids = endpoints.map(operationIdOf);
  const shared = ids.find((id, index) => ids.indexOf(id) < index);
  if (shared !== undefined)
    refuse(`two endpoints have the id "${shared}". Give one an operationId`);
}
