export { compare } from "./compare.js";
export { startProcess, timeInProcess } from "./processes.js";
export { settings } from "./settings.js";
