import shared from "@turnout/config/vitest";

// Every file loads three frameworks, two validators or the compiler, which is slow to do afresh.
export default { ...shared, test: { ...shared.test, isolate: false } };
