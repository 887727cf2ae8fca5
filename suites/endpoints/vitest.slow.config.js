import shared from "@turnout/config/vitest";

export default { ...shared, test: { ...shared.test, include: ["slow/*.test.js"] } };
