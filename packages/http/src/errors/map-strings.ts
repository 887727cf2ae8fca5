const MAX_DEPTH = 64;

/**
 * Maps the keys and values of parsed JSON, and cuts it off in depth so that whatever logs it cannot
 * overflow. Only what changes is copied.
 */
export function mapStrings(
  value: unknown,
  map: (text: string, memberName: string) => string,
  memberName = "",
  depth = 0,
): unknown {
  if (typeof value === "string") return map(value, memberName);
  if (typeof value !== "object" || value === null) return value;
  if (depth === MAX_DEPTH) return "[too deep]";
  if (Array.isArray(value)) {
    const items = value.map((item) => mapStrings(item, map, memberName, depth + 1));
    return items.every((item, index) => item === value[index]) ? value : items;
  }
  // A custom reader's dates and big numbers hold no text. Jest's objects are of another realm.
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype && Object.getPrototypeOf(prototype)) return value;

  const members = value as Record<string, unknown>;
  let entries: [string, unknown][] | undefined;
  let index = 0;
  for (const key of Object.keys(members)) {
    const member = members[key];
    const newKey = map(key, "");
    const newMember = mapStrings(member, map, key, depth + 1);
    if (newKey !== key || newMember !== member) {
      (entries ??= Object.entries(members))[index] = [newKey, newMember];
    }
    index++;
  }
  return entries ? Object.fromEntries(entries) : value;
}

export function limitDepth(value: unknown): unknown {
  return mapStrings(value, (text) => text);
}
