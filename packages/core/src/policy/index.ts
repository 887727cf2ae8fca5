export type { Policy, PolicyContext, PolicyRunOptions } from "./policy.js";
