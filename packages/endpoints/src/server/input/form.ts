import { err, ok, type DomainError, type Result } from "@turnout/core";
import { ByteCollector, DEFAULT_MAX_BODY_BYTES, refusal, trySync } from "@turnout/core/integration";
import type { Payload } from "../../contract/payload.js";
import type { TextShape } from "../../schema/text-shape.js";
import { fail, malformed, MultipartReader } from "./multipart.js";
import { JsonText, parsePairs, type Pair, type SentValue } from "./pairs.js";
import { decode, decodeTransfer, parametersOf, parsePart, type Part } from "./part.js";

/** What was read of a multipart form. */
export interface Form {
  readonly pairs: Pair[];
  /** The `streamedFile`, whose content has not been read. */
  readonly streamed?: {
    readonly name: string;
    readonly type: string;
    readonly chunks: AsyncIterator<Uint8Array>;
  };
}

type Read = () => Promise<Uint8Array | undefined>;

const MAX_FILES = 10;
const MAX_FIELDS = 1000;
const JSON_PART = /^application\/([^\s;/]+\+)?json\s*(;|$)/i;

export function readUrlEncoded(
  text: string,
  { maxFields = MAX_FIELDS }: Payload,
): Result<Pair[], DomainError> {
  const pairs = parsePairs(text, maxFields);
  if (pairs === undefined) return err(malformed("has a percent-escape that is not valid"));
  return pairs.length > maxFields ? err(tooMany(`${maxFields} fields`)) : ok(pairs);
}

/** Reads a form into memory, up to its `streamedFile` if it has one. It throws the 400 or the 413. */
export async function readMultipart(
  chunks: AsyncIterator<Uint8Array>,
  contentType: string,
  shape: TextShape,
  { maxFiles = MAX_FILES, maxFields = MAX_FIELDS, streamedFile }: Payload,
): Promise<Form> {
  const parameters = parametersOf(contentType);
  const boundary = parameters.get("boundary") ?? "";
  if (!/^[ -~]{1,70}$/.test(boundary)) fail(malformed("has no valid boundary in its Content-Type"));
  const reader = new MultipartReader(chunks, boundary);
  // The `maxBytes` of a form with a `streamedFile` is far more than memory should hold.
  let room = streamedFile === undefined ? Infinity : DEFAULT_MAX_BODY_BYTES;
  const hold = (piece: Uint8Array | undefined) => {
    room -= piece?.length ?? 0;
    return room < 0 ? fail(tooMany("1 MiB before its streamed file")) : piece;
  };
  const read = () => reader.read().then(hold);
  let charset = parameters.get("charset") ?? "utf-8";
  const parts: [Part, File | Uint8Array][] = [];
  let streamed: Form["streamed"];
  let [files, unchosen] = [0, 0];

  for (let header; !streamed && (header = hold(await reader.nextPart()));) {
    const part = parsePart(header, charset);
    if (part.name === streamedFile) {
      if (part.filename === "") break;
      streamed = streamOf(part, reader);
      continue;
    }
    const content = isFile(part, fieldOf(part, shape))
      ? await readFile(part, read)
      : await readBytes(part, read);
    // A browser sends a file input that was left empty as an empty file with no name.
    const isUnchosen = content instanceof File && content.size === 0 && part.filename === "";
    if (isUnchosen) unchosen++;
    else parts.push([part, content]);
    if (content instanceof File && !isUnchosen) files++;
    if (files > maxFiles) fail(tooMany(`${maxFiles} files`));
    if (parts.length - files > maxFields || unchosen > maxFiles + maxFields)
      fail(tooMany(`${maxFields} fields`));
    if (part.name === "_charset_" && content instanceof Uint8Array && content.length > 0) {
      charset = decode(content, "utf-8", "a _charset_");
    }
  }
  // Text is decoded last, because `_charset_` may follow the fields that it speaks for.
  const pairs = parts.map(([part, content]): Pair => [
    part.name,
    content instanceof File ? content : valueOf(part, content, charset, fieldOf(part, shape)),
  ]);
  return { pairs, ...(streamed && { streamed }) };
}

function fieldOf({ name }: Part, { fields }: TextShape): TextShape | undefined {
  return (fields.get(name) ?? fields.get(name.replace(/\[]$/, "")))?.shape;
}

/** A browser gives JSON in a `Blob` a file name, and other senders give a file none. */
function isFile({ filename, type }: Part, field: TextShape | undefined): boolean {
  const value = field?.types.has("array") && !field.takesFiles ? field.item(0) : field;
  if (filename === undefined)
    return type !== undefined && value?.types.has("file") === true && !value.takesText;
  return !JSON_PART.test(type ?? "") || value === undefined || value.takesFiles;
}

function valueOf(
  part: Part,
  bytes: Uint8Array,
  charset: string,
  field: TextShape | undefined,
): SentValue {
  const { type = "" } = part;
  const text = decode(bytes, parametersOf(type).get("charset") ?? charset, "a field");
  if (!JSON_PART.test(type) || field === undefined || field.isPreprocessed) return text;
  const json = text.trim();
  if (json.startsWith('"')) return trySync(() => JSON.parse(json) as string).unwrapOr(text);
  // Numbers, booleans and objects are read from any text, and a field for text keeps its text.
  const { types } = field;
  const needsParsing =
    json === "null" ? types.has("null") : json.startsWith("[") && types.has("array");
  return needsParsing || types.size === 0 ? new JsonText(json) : text;
}

async function readBytes({ encoding }: Part, read: Read): Promise<Uint8Array> {
  const collector = new ByteCollector(Infinity);
  for (let piece; (piece = await read());) collector.add(piece);
  return encoding ? decodeTransfer(collector.bytes, encoding) : collector.bytes;
}

/** A `Blob` copies its bytes, so each piece is moved into one as it arrives, and is held only once. */
async function readFile(part: Part, read: Read): Promise<File> {
  const pieces: Blob[] = part.encoding ? [new Blob([await readBytes(part, read)])] : [];
  // Tiny pieces are joined first, since each `Blob` has a cost of its own.
  let small = new ByteCollector(16 * 1024);
  for (let piece; (piece = await read());) {
    if (small.add(piece)) continue;
    pieces.push(new Blob([small.bytes, piece]));
    small = new ByteCollector(16 * 1024);
  }
  return new File([...pieces, small.bytes], part.filename ?? "", {
    type: part.type ?? "text/plain",
  });
}

function streamOf(
  { name, filename = "", type = "text/plain", encoding }: Part,
  reader: MultipartReader,
): Form["streamed"] {
  if (encoding) fail(malformed(`must send ${name} without a Content-Transfer-Encoding`));
  const next = async (): Promise<IteratorResult<Uint8Array>> => {
    const value = await reader.read();
    if (value) return { value };
    if (await reader.nextPart()) fail(malformed(`must send ${name} last, and only once`));
    return { done: true, value };
  };
  return { name: filename, type: type.toLowerCase(), chunks: { next } };
}

function tooMany(limit: string): DomainError {
  return refusal("Request.TooLarge", `The form has more than ${limit}`);
}
