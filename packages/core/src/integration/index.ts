export { messageOf } from "../errors/describe.js";
export { formatPath } from "../errors/validation-error.js";
export { isThenable } from "../shapes.js";
export { notify } from "./notify.js";
export { writeJson } from "../http/write-json.js";
export { asPlainJson } from "../json/plain-json.js";
export * from "../assertions/index.js";
export * from "../server/index.js";
