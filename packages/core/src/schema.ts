export type { InputOf, OutputOf, StandardSchema } from "./base/standard-schema.js";
export { validate, validateSync } from "./schema/validate.js";
