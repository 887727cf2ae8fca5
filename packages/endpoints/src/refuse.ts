/** Throws the `TypeError` for a broken rule, saying where it was broken. */
export interface Refuse {
  (rule: string): never;
  /** What its messages start with, such as `Endpoint getOrder`. */
  readonly subject: string;
}

export function refuser(subject: string): Refuse {
  const refuse = (rule: string) => {
    throw new TypeError(`${subject}: ${rule}`);
  };
  return Object.assign(refuse, { subject });
}
