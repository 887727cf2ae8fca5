export type { InputOf, OutputOf, StandardSchema } from "./standard-schema.js";
export { validate, validateSync } from "./validate.js";
