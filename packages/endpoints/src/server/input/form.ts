import { err, ok, type DomainError, type Result } from "@turnout/core";
import { refusal, tryAsync } from "@turnout/core/integration";
import type { Payload } from "../../contract/payload.js";
import { parsePairs, type Pair } from "./pairs.js";

type Limits = Pick<Payload, "maxFiles" | "maxFields">;

const MAX_FILES = 10;
const MAX_FIELDS = 1000;
const BOUNDARY = /;\s*boundary=(?:"([ !#-~]{1,70})"|([\w'()+,./:=?-]{1,70}))\s*(?:;|$)/gi;
const [CR, LF] = [13, 10];

export function readUrlEncoded(text: string, limits: Limits): Result<Pair[], DomainError> {
  const pairs = parsePairs(text, limits.maxFields ?? MAX_FIELDS);
  return pairs ? within(limits, pairs) : malformed("has a percent-escape that is not valid");
}

/** By the platform's own parser, in memory: the bytes are bounded already, and no file is written. */
export async function readMultipart(
  bytes: Uint8Array,
  contentType: string,
  limits: Limits,
): Promise<Result<Pair[], DomainError>> {
  const [[, quoted, boundary = quoted] = []] = contentType.matchAll(BOUNDARY);
  if (boundary === undefined) return malformed("has no valid boundary in its Content-Type");

  const { maxFiles = MAX_FILES, maxFields = MAX_FIELDS } = limits;
  // Counted first, because a part costs the parser far more memory than it costs the sender.
  if (hasMoreParts(bytes, boundary, maxFiles + maxFields)) {
    return tooMany(`${maxFiles} files or ${maxFields} fields`);
  }
  // The parser is told of the very boundary that was counted.
  const headers = { "content-type": `multipart/form-data; boundary="${boundary}"` };
  const form = await tryAsync(() => new Response(bytes, { headers }).formData());
  if (!form.ok) return malformed("is not valid multipart data");
  return within(
    limits,
    [...form.value].filter(([, value]) => !isUnchosenFile(value)),
  );
}

function within(limits: Limits, pairs: Pair[]): Result<Pair[], DomainError> {
  const { maxFiles = MAX_FILES, maxFields = MAX_FIELDS } = limits;
  const files = pairs.filter(([, value]) => typeof value !== "string").length;
  if (files > maxFiles) return tooMany(`${maxFiles} files`);
  return pairs.length - files > maxFields ? tooMany(`${maxFields} fields`) : ok(pairs);
}

/** Each part ends where a line begins with two hyphens and the boundary. */
function hasMoreParts(bytes: Uint8Array, boundary: string, limit: number): boolean {
  const mark = new TextEncoder().encode(`--${boundary}`);
  let parts = 0;
  for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) {
    const ends =
      bytes[at + 1] === LF && mark.every((byte, index) => bytes[at + 2 + index] === byte);
    if (ends && ++parts > limit) return true;
  }
  return false;
}

/** What a browser sends for a file input that was left empty. */
function isUnchosenFile(value: string | (Blob & { readonly name: string })): boolean {
  return typeof value !== "string" && value.size === 0 && value.name === "";
}

function tooMany(limit: string): Result<never, DomainError> {
  return err(refusal("Request.TooLarge", `The form has more than ${limit}`));
}

function malformed(fault: string): Result<never, DomainError> {
  return err(refusal("Request.MalformedBody", `The form ${fault}`));
}
