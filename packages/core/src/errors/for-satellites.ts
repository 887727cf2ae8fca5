export { messageOf } from "./describe.js";
export { formatPath } from "./validation-error.js";
