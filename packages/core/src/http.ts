export type { Problem, ProblemIssue } from "./5-http/problem.js";
export * from "./5-http/serving/index.js";
export * from "./5-http/reading/index.js";
export * from "./5-http/plain/index.js";
export * from "./6-integration/server/index.js";
export * from "./6-integration/mounting/index.js";
