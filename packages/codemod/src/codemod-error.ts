/** The project cannot be migrated as it stands. No file has been changed. */
export class CodemodError extends Error {
  override readonly name = "CodemodError";
}
