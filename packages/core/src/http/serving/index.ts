export { accepted, created, isReply, rawReply, reply, unchanged } from "./reply.js";
export type { RawBody, Reply, ReplyHeaders, ReplyInit } from "./reply.js";
export { toProblem } from "./to-problem.js";
export type { ToProblemOptions } from "./to-problem.js";
export type { ProblemOptions } from "./problem-options.js";
