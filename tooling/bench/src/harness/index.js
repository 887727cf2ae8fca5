export { compare } from "./compare.js";
export { startProcess, startTimer } from "./processes.js";
export { settings } from "./settings.js";
