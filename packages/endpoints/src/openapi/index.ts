export type { OpenApiDocument, OpenApiOptions } from "./document.js";
export { toOpenApi } from "./to-openapi.js";
