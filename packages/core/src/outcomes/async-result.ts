// TypeScript joins a type and a value of one name only within one module, so the type is declared
// beside its namespace object. Nothing of that module is loaded from here.
export type { AsyncResult } from "../namespaces/async-result.js";
