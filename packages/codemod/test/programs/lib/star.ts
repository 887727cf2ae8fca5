export * from "neverthrow";
export * as whole from "neverthrow";
export * from "./errors.js";
