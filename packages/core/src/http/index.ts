export type { Problem, ProblemIssue } from "./problem.js";
export { accepted, created, isReply, rawReply, reply, unchanged } from "./reply.js";
export type { RawBody, Reply, ReplyHeaders, ReplyInit } from "./reply.js";
export type { HttpMethod, Route, RouteRequest } from "./route.js";
export { fromProblem } from "./from-problem.js";
export type { FromProblemOptions } from "./from-problem.js";
export { HttpStatusError } from "./http-status-error.js";
export { toProblem } from "./to-problem.js";
export type { ProblemOptions, ToProblemOptions } from "./to-problem.js";
