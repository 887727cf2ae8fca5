import fs from "node:fs";
import path from "node:path";
import { errorIn, type FlowError } from "../flow-error.js";

/** How a file's text was stored, so that it can be stored the same way again. */
export interface Encoding {
  readonly name: string;
  readonly byteOrderMark: Buffer;
  readonly encode: (text: string) => Buffer;
}

export interface TextFile {
  readonly path: string;
  readonly text: string;
  readonly encoding: Encoding;
}

export const UTF8: Encoding = {
  name: "utf-8",
  byteOrderMark: Buffer.of(),
  encode: (text) => Buffer.from(text),
};

/** With plain UTF-8, these are the encodings that the TypeScript compiler reads. */
const MARKED_ENCODINGS: readonly Encoding[] = [
  { ...UTF8, byteOrderMark: Buffer.of(0xef, 0xbb, 0xbf) },
  {
    name: "utf-16le",
    byteOrderMark: Buffer.of(0xff, 0xfe),
    encode: (text) => Buffer.from(text, "utf16le"),
  },
  {
    name: "utf-16be",
    byteOrderMark: Buffer.of(0xfe, 0xff),
    encode: (text) => Buffer.from(text, "utf16le").swap16(),
  },
];

export function readBytes(file: string): Buffer {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    throw accessError(file, "read", error);
  }
}

export function readTextFile(file: string): TextFile {
  const bytes = readBytes(file);
  const encoding =
    MARKED_ENCODINGS.find(({ byteOrderMark: mark }) =>
      mark.equals(bytes.subarray(0, mark.length)),
    ) ?? UTF8;
  const content = bytes.subarray(encoding.byteOrderMark.length);
  const text = new TextDecoder(encoding.name, { ignoreBOM: true }).decode(content);

  // UTF-32, and UTF-16 without its mark, decode without loss but with a NUL beside each letter.
  const isWide = text.slice(0, 4).includes("\0");
  if (isWide || !encoding.encode(text).equals(content)) {
    const line = text.slice(0, isWide ? 0 : text.indexOf("\uFFFD")).split(/\r\n?|\n/).length;
    const message = "This is neither UTF-8 nor UTF-16 with a byte-order mark. Save it as UTF-8.";
    throw errorIn(file, message, line);
  }
  return { path: file, text, encoding };
}

/** Replaces the file in one step, so that a full disk or a crash cannot leave half of it. */
export function writeTextFile({ path: file, text, encoding }: TextFile): void {
  const existing = fs.existsSync(file) ? fs.statSync(file) : undefined;
  const target = existing ? fs.realpathSync(file) : file;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    if (existing) fs.accessSync(target, fs.constants.W_OK);
    else fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(draft, Buffer.concat([encoding.byteOrderMark, encoding.encode(text)]));
    if (existing) fs.chmodSync(draft, existing.mode);
    fs.renameSync(draft, target);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    throw accessError(file, "written", error);
  }
}

/** The line end in use at a position: that of its own line, or else the file's first. */
export function lineEndAt(text: string, position: number): string {
  const lineEnd = /\r\n?|\n/;
  return (lineEnd.exec(text.slice(position)) ?? lineEnd.exec(text))?.[0] ?? "\n";
}

/** Git may check a file out with other line ends, which does not make it stale. */
export function sameLines(a: string, b: string): boolean {
  return a.replace(/\r\n?/g, "\n") === b.replace(/\r\n?/g, "\n");
}

function accessError(file: string, action: "read" | "written", error: unknown): FlowError {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === "ENOENT") return errorIn(file, "There is no such file. Check the path.");
  if (code === "EISDIR") return errorIn(file, "This is a folder. Give the path of a file.");
  return errorIn(file, `This file cannot be ${action}: ${message}`);
}
