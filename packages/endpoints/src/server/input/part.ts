import { readTextBody } from "@turnout/core/integration";
import { fail, malformed } from "./multipart.js";

/** What the headers of one part of a form say: RFC 7578, section 4. */
export interface Part {
  readonly name: string;
  readonly filename: string | undefined;
  readonly type: string | undefined;
  /** Its `Content-Transfer-Encoding`, if that changes the bytes. */
  readonly encoding: string | undefined;
}

// A quoted value has two forms, because a browser does not escape the backslash that ends a name.
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"(?=\s*(?:;|$))|"([^"]*)"|([^;]*))/g;

/** The parameters of a header, by their names in lower case. The first of two with one name wins. */
export function parametersOf(header: string): Map<string, string> {
  const found = Array.from(header.matchAll(PARAMETER), ([, name = "", escaped, quoted, bare]) => {
    const value = escaped?.replace(/\\(["\\])/g, "$1") ?? quoted ?? bare?.trim() ?? "";
    return [name.toLowerCase(), value] as const;
  });
  return new Map(found.reverse());
}

/** `charset` is the form's, for a name that is not UTF-8. */
export function parsePart(header: Uint8Array, charset: string): Part {
  const text = readTextBody(header, "").unwrapOrElse(() => decode(header, charset, "a name"));
  const [padding = "", ...lines] = text.split(/\r\n(?![ \t])/);
  const valueOf = (name: string) =>
    lines
      .find((line) => line.toLowerCase().startsWith(`${name}:`))
      ?.slice(name.length + 1)
      .replaceAll("\r\n", "")
      .trim();

  const disposition = valueOf("content-disposition") ?? "";
  const parameters = parametersOf(disposition);
  const name = nameIn(parameters, "name");
  if (padding.trim() !== "" || !/^form-data\s*;/i.test(disposition) || name === undefined) {
    fail(malformed("has a part without Content-Disposition: form-data and a name"));
  }
  const encoding = valueOf("content-transfer-encoding")?.toLowerCase();
  return {
    name,
    filename: nameIn(parameters, "filename"),
    type: valueOf("content-type"),
    encoding: encoding === "base64" || encoding === "quoted-printable" ? encoding : undefined,
  };
}

/** `filename*` is exact (RFC 8187), and .NET sends it. Browsers escape three characters in `filename`. */
function nameIn(parameters: Map<string, string>, key: string): string | undefined {
  const [, charset, escaped] =
    /^([\w-]+)'[\w-]*'([ -~]*)$/.exec(parameters.get(`${key}*`) ?? "") ?? [];
  if (charset && escaped)
    return decode(unescapeBytes(escaped, /%([\da-f]{2})/gi), charset, "a name");
  return parameters.get(key)?.replace(/%(22|0D|0A)/g, decodeURIComponent);
}

export function decode(bytes: Uint8Array, charset: string, subject: string): string {
  return readTextBody(bytes, `;charset=${charset}`).unwrapOrElse(() => {
    fail(
      malformed(`has ${subject} that does not fit its charset. Send UTF-8, or name the charset`),
    );
  });
}

/** Undoes a `Content-Transfer-Encoding`, which mail libraries still use. */
export function decodeTransfer(bytes: Uint8Array, encoding: string): Uint8Array {
  const text = decode(bytes, "utf-8", "an encoded part");
  try {
    return encoding === "base64"
      ? bytesOf(atob(text))
      : unescapeBytes(text, /=(?:([\da-f]{2})|\r\n)/gi);
  } catch {
    fail(malformed(`has a part that is not valid ${encoding}`));
  }
}

function unescapeBytes(text: string, escape: RegExp): Uint8Array {
  return bytesOf(
    text.replace(escape, (_, hex?: string) => (hex ? String.fromCharCode(parseInt(hex, 16)) : "")),
  );
}

/** Of text that has a character for each byte. */
function bytesOf(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}
