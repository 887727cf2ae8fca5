/** The code that guards secrets, access, limits and stored data, with the suites that test it beside its own package. */
export const GUARDS = [];
