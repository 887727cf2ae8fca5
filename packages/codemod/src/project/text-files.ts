import fs from "node:fs";
import { CodemodError } from "../codemod-error.js";
import type { ChangedFile } from "../migration.js";

const withMark = (text: string) => `\uFEFF${text}`;

/** Every way of storing text that the compiler reads. */
const ENCODERS: readonly ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(withMark(text)),
  (text) => Buffer.from(withMark(text), "utf16le"),
  (text) => Buffer.from(withMark(text), "utf16le").swap16(),
];

/** Each changed file's new bytes, in the encoding that gives back its old bytes from its old text. */
export function encodeChanges(changes: readonly ChangedFile[]): Map<string, Buffer> {
  return new Map(
    changes.map(({ file, before, after }) => {
      const stored = fs.readFileSync(file);
      const encode = ENCODERS.find((each) => each(before).equals(stored));
      if (encode) return [fs.realpathSync(file), encode(after)];
      throw new CodemodError(
        `${file} is neither UTF-8 nor UTF-16, so rewriting it would damage it. Save it as UTF-8.`,
      );
    }),
  );
}

/** Replaces the files only once each has a complete draft beside it. */
export function writeAll(files: ReadonlyMap<string, Buffer>): void {
  const draftOf = (file: string) => `${file}.${process.pid}.draft`;
  const drafted: string[] = [];
  for (const [file, bytes] of files) {
    try {
      fs.accessSync(file, fs.constants.W_OK);
      const draft = fs.openSync(draftOf(file), "w");
      drafted.push(draftOf(file));
      fs.writeFileSync(draft, bytes);
      fs.fchmodSync(draft, fs.statSync(file).mode);
      fs.closeSync(draft);
    } catch (cause) {
      drafted.forEach((draft) => fs.rmSync(draft));
      throw new CodemodError(`${file} cannot be written: ${(cause as Error).message}`, { cause });
    }
  }
  for (const file of files.keys()) fs.renameSync(draftOf(file), file);
}
