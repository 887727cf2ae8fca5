/** What `migrateFromNeverthrow` can be told. */
export interface MigrateOptions {
  /** Works everything out, and writes nothing. */
  readonly dryRun?: boolean | undefined;
  /** Called before each file of each stage. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

/** How far a migration has come. */
export interface Progress {
  /** Files are converted first, and then type-checked as they will be. */
  readonly stage: "converting" | "checking";
  /** The files that this stage is through with. */
  readonly done: number;
  /** The files that this stage has in all. */
  readonly total: number;
}

/** A file that the migration rewrites. */
export interface ChangedFile {
  /** Its absolute path. */
  readonly file: string;
  /** Its text as it was. */
  readonly before: string;
  /** Its text on Turnout. */
  readonly after: string;
}

/** A place that needs a person. */
export interface Leftover {
  /** Its absolute path. */
  readonly file: string;
  /** Counted from 1, in the file as it is after the migration. */
  readonly line: number;
  /** Why it was not converted. */
  readonly reason: string;
  /** What to write. */
  readonly advice: string;
}

/** What a migration did, or in a dry run would do. */
export interface Migration {
  /** The files that changed. */
  readonly changes: readonly ChangedFile[];
  /** How many uses of neverthrow's API were found, whether or not they had to change. */
  readonly uses: number;
  /** What is left to do by hand, in order of file and line. */
  readonly leftovers: readonly Leftover[];
  /** The changed files that cannot yet import `@turnout/core`. With any, the types go unchecked. */
  readonly withoutCore: readonly string[];
}
