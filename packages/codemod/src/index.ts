export { CodemodError } from "./codemod-error.js";
export { migrateFromNeverthrow } from "./migrate.js";
export type { ChangedFile, Leftover, MigrateOptions, Migration, Progress } from "./migration.js";
