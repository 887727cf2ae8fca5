type Members = Readonly<Record<string, unknown>>;

/** Objects are merged member by member. Anything else, a list included, is replaced. */
export function merge(base: Members, additions: Members): Record<string, unknown> {
  const merged = Object.entries(additions).map(([key, added]): [string, unknown] => {
    const present = base[key];
    return [key, isMembers(present) && isMembers(added) ? merge(present, added) : added];
  });
  return { ...base, ...Object.fromEntries(merged) };
}

function isMembers(value: unknown): value is Members {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
