import { isObject } from "../base/shapes.js";
import type { DomainError } from "../errors/domain-error.js";
import { err, ok } from "../outcomes/result-runtime.js";
import type { Result } from "../outcomes/result.js";
import type { RequestFacts } from "../server/answer.js";
import { refusal } from "../server/refusal.js";

const JSON_TYPE = /^\s*application\/([^\s;/]+\+)?json\s*(;|$)/i;
const CHARSET = /;\s*charset\s*=\s*"?([^\s";]+)/i;
const MAY_REACH_A_PROTOTYPE = /__proto__|prototype|\\u00[5-7]/;

/** Kept, because making a decoder costs more than decoding a small body. */
let utf8: ReturnType<typeof decoderOf> | undefined;

/**
 * The value of a JSON request body, given as its bytes, or as what an earlier parser made of them.
 * An empty body is `undefined`. No failure quotes the body.
 */
export function readJsonBody(
  body: unknown,
  headers: RequestFacts["headers"],
): Result<unknown, DomainError> {
  const isBytes = body instanceof Uint8Array;
  if (body === undefined || (isBytes && body.length === 0)) return ok(undefined);
  const type = String(headers["content-type"]);
  if (!JSON_TYPE.test(type)) return err(refusal("Request.UnsupportedMediaType"));
  if (!isBytes) return ok(body);

  const parsed = readTextBody(body, type).andThen(parse);
  // A plugin that decompresses bodies leaves the header in place, so it only explains a failure.
  const isCompressed = (headers["content-encoding"] ?? "identity") !== "identity";
  return !parsed.ok && isCompressed ? err(refusal("Request.UnsupportedMediaType")) : parsed;
}

/** A body's text: UTF-8, unless a byte-order mark or the `charset` of its type says otherwise. */
export function readTextBody(bytes: Uint8Array, type: string): Result<string, DomainError> {
  const charset = markedCharset(bytes) ?? CHARSET.exec(type)?.[1] ?? "utf-8";
  try {
    if (charset === "utf-8") return ok((utf8 ??= decoderOf(charset)).decode(bytes));
    // In one step, some versions of Node read windows-1252 as Latin-1, and lose € and curly quotes.
    const decoder = decoderOf(charset);
    return ok(decoder.decode(bytes, { stream: true }) + decoder.decode());
  } catch (thrown) {
    if (thrown instanceof RangeError) return err(refusal("Request.UnsupportedMediaType"));
    const advice = "Send UTF-8, or name the charset in Content-Type";
    return err(refusal("Request.MalformedBody", `The request body is not valid text. ${advice}`));
  }
}

function decoderOf(charset: string) {
  return new TextDecoder(charset, { fatal: true });
}

function markedCharset([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

function parse(text: string): Result<unknown, DomainError> {
  let reachesPrototype = false;
  const watch = (key: string, value: unknown) => {
    reachesPrototype ||=
      key === "__proto__" ||
      (key === "constructor" && isObject(value) && Object.hasOwn(value, "prototype"));
    return value;
  };
  try {
    const value: unknown = JSON.parse(text, MAY_REACH_A_PROTOTYPE.test(text) ? watch : undefined);
    if (!reachesPrototype) return ok(value);
    const message = "The request body has a key __proto__ or constructor.prototype";
    return err(refusal("Request.MalformedBody", message));
  } catch {
    return err(refusal("Request.MalformedBody"));
  }
}
