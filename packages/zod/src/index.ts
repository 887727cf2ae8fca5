export { option, result } from "./fields.js";
export { parse, parseAsync } from "./parse.js";
