import { parseArgs } from "node:util";
import * as z from "zod";
import { soak } from "./soak.js";
import { soakWrites } from "./writes.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { cycles: { type: "string", default: "3" } },
});
const cycles = z.coerce.number().int().min(1).max(100).safeParse(values.cycles).data;
if (cycles === undefined) throw new RangeError("--cycles takes a whole number from 1 to 100");

const SOAKS = new Map([
  ["shop", () => soak({ cycles, phaseMs: 4000, requestsPerSecond: 160, log: console.log })],
  ["writes", () => soakWrites({ writes: 10_000, kills: 10 })],
]);
const run = SOAKS.get(positionals[0] ?? "shop");
if (run === undefined) throw new RangeError("Name a soak test: shop, the default, or writes");

const { violations, ...seen } = await run();
console.log(seen);
console.log(violations.length === 0 ? "Every check holds." : violations.join("\n"));
process.exitCode = violations.length === 0 ? 0 : 1;
