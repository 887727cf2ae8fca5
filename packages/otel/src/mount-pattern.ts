type Params = Readonly<Record<string, unknown>>;

/**
 * The pattern of a mount path, from the text that it matched and the parameters that it took from
 * that text: `/shops/7` and `{ shop: "7" }` give `/shops/:shop`. Express keeps nothing else of it.
 *
 * @param outer The parameters of the enclosing mount, which `mergeParams` mixes in with its own.
 */
export function mountPattern(matched: string, params: Params, outer: Params): string {
  let rest = decoded(matched);
  let pattern = "";
  // From the right, because a parameter tends to follow a word that its value might repeat.
  for (const [name, value] of Object.entries(params).reverse()) {
    if (value === undefined || value === "") continue;
    const text = Array.isArray(value) ? value.join("/") : value;
    if (typeof text !== "string") return "/*";

    const isInherited = outer[name] === value;
    const segmentAt = `${rest}/`.lastIndexOf(`/${text}/`);
    if (segmentAt === -1 && isInherited) continue;
    const at = segmentAt === -1 ? rest.lastIndexOf(text) : segmentAt + 1;
    // An `app.param` callback has changed the value, so any part of the text could be an id.
    if (at === -1) return "/*";

    pattern = placeholder(name, value) + rest.slice(at + text.length) + pattern;
    rest = rest.slice(0, at);
  }
  return rest + pattern;
}

/** For a mount entered before tracing began: only placeholders, and words such as `api` and `v2`, stay. */
export function guessedPattern(matched: string): string {
  return matched.replace(/[^/]+/g, (segment) =>
    /^[:*]|^[a-z_.-]+\d?$/i.test(segment) ? segment : "*",
  );
}

function placeholder(name: string, value: unknown): string {
  if (/^\d/.test(name)) return "*";
  return (Array.isArray(value) ? "*" : ":") + name;
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
