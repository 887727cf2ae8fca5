// The process that serves one contender. Asked to measure, it gives its peak memory and longest stall.
import { monitorEventLoopDelay } from "node:perf_hooks";
import { contenders } from "./contenders.js";

const [name, way, path] = process.argv.slice(2);
const server = await contenders[name](way, path);
const delay = monitorEventLoopDelay();
delay.enable();
const peakMb = () => (process.resourceUsage().maxRSS * 1024) / 1e6;

process.once("disconnect", () => process.exit());
process.on("message", () => process.send({ peakMb: peakMb(), stallMs: delay.max / 1e6 }));
process.send({ port: server.address().port, idleMb: peakMb() });
