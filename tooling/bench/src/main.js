import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { settings } from "./harness/settings.js";

const available = readdirSync(new URL("suites", import.meta.url));
const unknown = settings.suites.filter((suite) => !available.includes(suite));
if (unknown.length > 0) {
  console.error(`No suite is called ${unknown.join(", ")}. There are: ${available.join(", ")}`);
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, ${settings.rounds} rounds`,
);
for (const suite of settings.suites.length > 0 ? settings.suites : available) {
  console.log(`\n## ${suite}`);
  const { default: run } = await import(`./suites/${suite}/index.js`);
  await run();
}
