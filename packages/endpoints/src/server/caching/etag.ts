import { after } from "../../eventually.js";

interface NodeCrypto {
  createHash(algorithm: "sha256"): { update(data: string | Uint8Array): { digest(): Uint8Array } };
}

interface Host {
  readonly process?: { getBuiltinModule?(name: string): NodeCrypto | undefined };
}

/** A strong tag for a body, which is the same in every process and on every runtime. */
export function etagOf(body: string | Uint8Array): string | PromiseLike<string> {
  return after(sha256(body), (digest) => {
    const base64 = btoa(String.fromCharCode(...digest)).slice(0, 27);
    return `"${base64.replaceAll("+", "-").replaceAll("/", "_")}"`;
  });
}

/** Web Crypto is everywhere, but goes through a thread pool. A host that has Node's hash does not need it. */
function sha256(body: string | Uint8Array): Uint8Array | Promise<Uint8Array> {
  const node = (globalThis as Host).process?.getBuiltinModule?.("crypto");
  if (node) return node.createHash("sha256").update(body).digest();
  const bytes = typeof body === "string" ? new TextEncoder().encode(body) : body;
  return crypto.subtle.digest("SHA-256", bytes).then((digest) => new Uint8Array(digest));
}

/** `If-None-Match` compares weakly (RFC 9110, section 13.1.2), so a `W/` makes no difference. */
export function isListed(etag: string, condition: string | string[] | undefined): boolean {
  if (condition === undefined) return false;
  const listed: string[] = String(condition).match(/"[^"]*"/g) ?? [];
  return condition === "*" || listed.includes(etag.replace(/^W\//, ""));
}
