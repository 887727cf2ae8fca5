/** `Uint8Array<ArrayBuffer>`, which web APIs ask for, written so that TypeScript 5.4 reads it too. */
export type Bytes = ReturnType<Uint8Array["slice"]>;

export function joinChunks(chunks: readonly Uint8Array[], length: number): Uint8Array {
  if (chunks[0]?.length === length) return chunks[0];
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** A chunk can be a view of a socket's buffer, whose other bytes are not the caller's to see. */
export function withOwnBuffer(bytes: Uint8Array): Uint8Array {
  return bytes.length === bytes.buffer.byteLength
    ? new Uint8Array(bytes.buffer)
    : new Uint8Array(bytes);
}
