export { default } from "@turnout/config/vitest";
