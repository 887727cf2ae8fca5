import { parseArgs } from "node:util";
import * as z from "zod";
import { soak } from "./soak.js";

const { values } = parseArgs({ options: { cycles: { type: "string", default: "3" } } });
const cycles = z.coerce.number().int().min(1).max(100).safeParse(values.cycles).data;
if (cycles === undefined) throw new RangeError("--cycles takes a whole number from 1 to 100");

const { violations, ...seen } = await soak({
  cycles,
  phaseMs: 4000,
  requestsPerSecond: 160,
  log: console.log,
});
console.log(seen);
console.log(violations.length === 0 ? "Every check holds." : violations.join("\n"));
process.exitCode = violations.length === 0 ? 0 : 1;
