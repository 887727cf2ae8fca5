const strictUtf8 = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true });

/** A body's encoding: by its byte-order mark, else by its declared charset, else UTF-8. */
export function charsetOf(bytes: Uint8Array, contentType: string | undefined): string {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (!contentType?.includes(";")) return "utf-8";
  return /;\s*charset\s*=\s*["']?([\w.:-]{1,40})/i.exec(contentType)?.[1]?.toLowerCase() ?? "utf-8";
}

/** `undefined` when the bytes are not text in that charset, so that none is silently replaced. */
export function decodeStrictly(bytes: Uint8Array, charset: string): string | undefined {
  try {
    return charset === "utf-8" ? strictUtf8.decode(bytes) : decode(bytes, charset, true);
  } catch {
    return undefined;
  }
}

/** For a failure's body, where a damaged message is better than none. */
export function decodeLeniently(bytes: Uint8Array, charset: string): string {
  const text = decodeStrictly(bytes, charset);
  if (text !== undefined) return text;
  // XML can name its own encoding, and its servers then leave that out of the header.
  const damaged = decode(bytes, charset, false);
  const declared = /^<\?xml[^>]*encoding=["']([\w.-]+)/.exec(damaged)?.[1];
  return (declared && decodeStrictly(bytes, declared)) ?? damaged;
}

function decode(bytes: Uint8Array, charset: string, fatal: boolean): string {
  let decoder;
  try {
    decoder = new TextDecoder(charset, { fatal });
  } catch {
    decoder = new TextDecoder("utf-8", { fatal });
  }
  // Outside of streaming, some versions of Node read windows-1252 as Latin-1 and lose the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
