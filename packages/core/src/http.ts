export type { Problem, ProblemIssue } from "./http/problem.js";
export { formErrors } from "./http/form-errors.js";
export type { FormErrors, FormErrorsOptions } from "./http/form-errors.js";
export * from "./http/serving/index.js";
export * from "./http/reading/index.js";
export * from "./http/plain/index.js";
export * from "./server/index.js";
export * from "./mounting/index.js";
