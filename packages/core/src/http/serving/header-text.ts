import { escapeComponent } from "../pointer.js";

const NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const TEXT = /^[\t\x20-\x7e\x80-\xff]*$/;
const UNSAFE_IN_URL = /%(?![\dA-Fa-f]{2})|[^\w\-.~:/?#[\]@!$&'()*+,;=%]+/g;
const UNSAFE_IN_PATH = /%(?![\dA-Fa-f]{2})|[^\w\-.~:/@!$&'()*+,;=%]+/g;

/** Whether a header can be sent as it is, with no way to end early and begin another. */
export function isHeader(name: string, value: unknown): value is string | readonly string[] {
  return NAME.test(name) && (Array.isArray(value) ? value.every(isText) : isText(value));
}

function isText(value: unknown): boolean {
  return typeof value === "string" && TEXT.test(value);
}

/** Percent-encodes what a URL cannot hold, line breaks included, and keeps escapes already made. */
export function escapeLocation(location: string): string {
  return location.replace(UNSAFE_IN_URL, escapeComponent);
}

/** A request's path as a URI reference. Servers let in characters that a URI cannot hold. */
export function escapePath(path: string): string {
  const escaped = path.replace(UNSAFE_IN_PATH, escapeComponent);
  // Two slashes would begin the name of a host. The dot goes when the reference is resolved.
  return escaped.startsWith("//") ? `/.${escaped}` : escaped;
}
