import base from "@turnout/config/vitest";

// Importing the package changes `expect` for good, and one file tests what happens without it.
export default { ...base, test: { ...base.test, isolate: true } };
