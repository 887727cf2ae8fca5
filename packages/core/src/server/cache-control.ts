const NO_STORE = /(^|,)\s*no-store\s*(,|$)/i;
const PRIVATE = /(^|,)\s*private\s*(,|$)/i;
const FOR_SHARED_CACHES = /^(public$|s-maxage=)/i;

export function forbidsStoring(cacheControl: string): boolean {
  return NO_STORE.test(cacheControl);
}

export function invitesSharedCaches(cacheControl: string): boolean {
  return directivesOf(cacheControl).some((directive) => FOR_SHARED_CACHES.test(directive));
}

/** The same directives, for the caller's own cache alone. */
export function privately(cacheControl: string): string {
  const kept = directivesOf(cacheControl).filter((directive) => !FOR_SHARED_CACHES.test(directive));
  return (PRIVATE.test(cacheControl) ? kept : ["private", ...kept]).join(", ");
}

/** A reply's `Cache-Control`, allowing no more than middleware's, and never sharing a cookie. */
export function restrict(own: string, staged: string, setsCookie: boolean): string {
  if (forbidsStoring(own)) return own;
  if (forbidsStoring(staged)) return staged;
  return PRIVATE.test(staged) || (setsCookie && invitesSharedCaches(own)) ? privately(own) : own;
}

function directivesOf(cacheControl: string): string[] {
  return cacheControl.split(",").map((directive) => directive.trim());
}
