import type { Issue } from "../errors/validation-error.js";

/** A path as an RFC 6901 pointer in its URI fragment form. */
export function toPointer(path: Issue["path"]): string {
  return path.reduce<string>(childPointer, "#");
}

export function childPointer(parent: string, key: string | number): string {
  return `${parent}/${escapeComponent(String(key).replaceAll("~", "~0").replaceAll("/", "~1"))}`;
}

/** `encodeURIComponent`, without its throw on a lone surrogate, which has no UTF-8 form. */
export function escapeComponent(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\uFFFD"));
}

/** Reads a pointer in its plain or its URI fragment form. Keys that look like indexes become numbers. */
export function fromPointer(pointer: string): Issue["path"] {
  const plain = pointer.startsWith("#") ? percentDecode(pointer.slice(1)) : pointer;
  if (plain === "") return [];
  return plain
    .replace(/^\//, "")
    .split("/")
    .map((key) => toKey(key.replaceAll("~1", "/").replaceAll("~0", "~")));
}

export function toKey(text: string): string | number {
  return /^(0|[1-9]\d{0,14})$/.test(text) ? Number(text) : text;
}

function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
