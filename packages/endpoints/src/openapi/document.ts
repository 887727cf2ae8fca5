import type { ProblemOptions } from "@turnout/core/http";

type Members = Record<string, unknown>;

/** The options of `toOpenApi`. Pass the same status overrides as to `mount`. */
export interface OpenApiOptions extends Pick<ProblemOptions, "statusByKind" | "statusByCode"> {
  /** An OpenAPI Info Object. */
  readonly info: {
    readonly title: string;
    readonly version: string;
    readonly [member: string]: unknown;
  };
  /** Where the API is served. Default: where the document is. */
  readonly servers?: readonly { readonly url: string; readonly description?: string }[] | undefined;
  /** Merged into the document: `x-` extensions, `externalDocs`, `webhooks`, described `tags`. */
  readonly openApi?: Readonly<Members> | undefined;
}

/** An OpenAPI 3.1 document, as plain data that you may change. */
export type OpenApiDocument = {
  openapi: "3.1.0";
  info: { title: string; version: string };
  servers?: { url: string; description?: string }[];
  tags: { name: string }[];
  /** Operations by path, and then by method in lower case. */
  paths: Record<string, Record<string, Members>>;
  components: { schemas: Record<string, Members>; securitySchemes: Record<string, Members> };
};
