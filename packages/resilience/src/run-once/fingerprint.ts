interface Host {
  readonly process?: {
    getBuiltinModule?(name: "crypto"): { hash?(name: string, data: string | Uint8Array): string };
  };
}

/** Marks the place where the members of a container end. */
class End {
  readonly container: object;

  constructor(container: object) {
    this.container = container;
  }
}

/**
 * A hash that is equal for equal inputs, in every process and every release, whatever the order of
 * their objects' keys. It keeps its own stack, because a request body may be nested to any depth.
 */
export async function fingerprintOf(input: unknown): Promise<string> {
  let text = "";
  const open = new Set<object>();
  for (const pending = [input]; pending.length > 0;) {
    const value = pending.pop();
    if (typeof value === "string") text += JSON.stringify(value);
    else if (typeof value !== "object" || !value) text += `${typeof value} ${String(value)};`;
    else if (value instanceof End) open.delete(value.container);
    else if (value instanceof Uint8Array) text += `bytes ${await sha256(value)};`;
    else if (value instanceof ArrayBuffer) pending.push(new Uint8Array(value));
    else if (open.has(value)) throw new TypeError("runOnce: the fingerprint is circular");
    else {
      const [kind, members] = isBlob(value) ? await readBlob(value) : membersOf(value);
      text += `${kind} ${members.length};`;
      open.add(value);
      pending.push(new End(value));
      for (const member of members) pending.push(member);
    }
  }
  return sha256(text);
}

type Members = readonly [kind: string, members: readonly unknown[]];

function membersOf(value: { toJSON?: unknown }): Members {
  if (Array.isArray(value)) return ["list", value];
  if (typeof value.toJSON === "function") return ["json", [(value.toJSON as () => unknown)()]];
  if (Symbol.iterator in value) return ["list", [...(value as Iterable<unknown>)]];
  const members = [];
  for (const name of Object.keys(value).sort()) {
    const member = (value as Record<string, unknown>)[name];
    if (member !== undefined) members.push(name, member);
  }
  return ["object", members];
}

function isBlob(value: object): value is Blob {
  return typeof (value as Partial<Blob>).arrayBuffer === "function";
}

async function readBlob(blob: Blob & { readonly name?: string }): Promise<Members> {
  return ["file", [blob.name, blob.type, new Uint8Array(await blob.arrayBuffer())]];
}

/** In hex. Node's own hash saves Web Crypto's trip through a thread pool. */
export function sha256(data: string | Uint8Array): string | Promise<string> {
  const digest = (globalThis as Host).process?.getBuiltinModule?.("crypto").hash?.("sha256", data);
  if (digest !== undefined) return digest;
  const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data.slice();
  const toHex = (byte: number) => byte.toString(16).padStart(2, "0");
  return crypto.subtle
    .digest("SHA-256", bytes)
    .then((buffer) => Array.from(new Uint8Array(buffer), toHex).join(""));
}
