import base from "@turnout/config/vitest";

// No shared set-up: an example has to import whatever it relies on.
export default { ...base, test: { ...base.test, include: ["*.test.{ts,js}"], setupFiles: [] } };
