import { compare } from "../../harness/index.js";
import { startProcess } from "../../harness/processes.js";

const PACKAGES = { neverthrow: "neverthrow", Turnout: "@turnout/core" };

async function timeToLoad(form, name) {
  const { message, stop } = await startProcess(new URL("load.js", import.meta.url), [form, name]);
  await stop();
  return message.milliseconds;
}

export default async function run() {
  for (const form of ["import", "require"]) {
    const contenders = Object.fromEntries(
      Object.entries(PACKAGES).map(([label, name]) => [
        label,
        () => ({ measure: () => timeToLoad(form, name) }),
      ]),
    );
    await compare({
      title: `Loading through ${form}, in a new process`,
      unit: "ms",
      turns: 5,
      warmUpTurns: 0,
      contenders,
    });
  }
}
