import { pipeline, Readable, type Transform } from "node:stream";
import zlib from "node:zlib";
import type { Incoming } from "../transport/transport.js";

type Read = Incoming["read"];
type CreateDecoder = (firstByte: number) => Transform;

/** Each layer multiplies what a small body can grow to. */
const MAX_CODINGS = 5;

// Unlike those of fetch, these fail on a stream that is cut short, which could pass for the whole.
const gunzip = () => zlib.createGunzip();

const DECODERS = new Map<string, CreateDecoder | undefined>([
  ["gzip", gunzip],
  ["x-gzip", gunzip],
  // Some servers leave out the zlib header, whose low four bits are always 8.
  ["deflate", (first) => ((first & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw())],
  ["br", () => zlib.createBrotliDecompress()],
]);

/** Undoes a `Content-Encoding` as the body is read. As with fetch, an unknown one is left as it is. */
export function decompress(read: Read, contentEncoding: string): Read {
  const decoders = contentEncoding
    .split(",")
    .map((coding) => DECODERS.get(coding.trim().toLowerCase()));
  if (decoders.length > MAX_CODINGS) {
    return () => Promise.reject(new Error(`too many content-encodings: more than ${MAX_CODINGS}`));
  }
  return decoders.every((decoder) => decoder !== undefined)
    ? decoders.reduceRight(through, read)
    : read;
}

function through(read: Read, createDecoder: CreateDecoder): Read {
  const decoded = decode(read, createDecoder);
  return async () => (await decoded.next()).value;
}

async function* decode(
  read: Read,
  createDecoder: CreateDecoder,
): AsyncGenerator<Uint8Array, undefined> {
  const first = await read();
  if (first === undefined) return;
  const source = Readable.from(chunksFrom(first, read), { objectMode: false });
  // A failure of either stream reaches the reader through the decoder.
  yield* pipeline(source, createDecoder(first[0] ?? 0), () => {});
}

async function* chunksFrom(first: Uint8Array, read: Read): AsyncGenerator<Uint8Array> {
  for (let chunk: Uint8Array | undefined = first; chunk; chunk = await read()) yield chunk;
}
