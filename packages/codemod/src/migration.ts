/** The options of `migrateFromNeverthrow`. */
export interface MigrateOptions {
  /** Returns the changes, and writes nothing. */
  readonly dryRun?: boolean | undefined;
  /** Keeps neverthrow's timing, and swallows exceptions as `andTee` does, at the cost of longer code. */
  readonly exact?: boolean | undefined;
  /** Called before each file of each stage. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

/** How far a migration has come. */
export interface Progress {
  /** Files are converted first, and then type-checked as they will be. */
  readonly stage: "converting" | "checking";
  /** How many files this stage has finished. */
  readonly done: number;
  /** How many files this stage has. */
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

/** Code that has to be checked or converted by hand. */
export interface Leftover {
  /** Its absolute path. */
  readonly file: string;
  /** Counted from 1, in the file as it is after the migration. */
  readonly line: number;
  /** Why it is listed. */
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
  /** Differences of timing, each stated once for the whole project. */
  readonly notes: readonly string[];
  /** The changed files that cannot yet import `@turnout/core`. With any, the types go unchecked. */
  readonly withoutCore: readonly string[];
}
