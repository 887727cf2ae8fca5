import shared from "@turnout/config/vitest";
import { mergeConfig } from "vitest/config";

// `test:slow` runs the transport's tests again with the oldest and the newest major version of undici.
const alias = process.env.UNDICI ? [{ find: /^undici$/, replacement: process.env.UNDICI }] : [];

export default mergeConfig(shared, { resolve: { alias } });
