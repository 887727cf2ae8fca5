import "./register.js";

export { assertErr, assertOk } from "../assert.js";
export type { ResultMatchers } from "../result-matchers.js";
