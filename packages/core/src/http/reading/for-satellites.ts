export { fromPointer } from "../pointer.js";
