export { readJsonBody } from "./json-body.js";
export { planMount } from "./mount-plan.js";
