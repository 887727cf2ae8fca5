/** Throws the `TypeError` for a broken rule, saying where it was broken. */
export type Refuse = (rule: string) => never;

export function refuser(subject: string): Refuse {
  return (rule) => {
    throw new TypeError(`${subject}: ${rule}`);
  };
}

/** A misspelt `roles` would leave an endpoint open, so no key is passed over in silence. */
export function checkKeys(given: unknown, known: readonly string[], refuse: Refuse): void {
  if (typeof given !== "object" || given === null) refuse("expected an object");
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined) refuse(`"${unknown}" is not one of ${known.join(", ")}`);
}
