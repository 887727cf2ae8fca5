export { default } from "@turnout/config/eslint";
