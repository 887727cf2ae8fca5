export type { InputOf, OutputOf, StandardSchema } from "./1-base/standard-schema.js";
export { validate, validateSync } from "./4-operations/schema/validate.js";
