import { writeFileSync } from "node:fs";
import path from "node:path";

const folder = process.env.TURNOUT_TEST_REPORTS;

/** Leaves the counts of one run for the summary that `pnpm verify` prints. */
const counts = {
  onTestRunEnd(modules) {
    const states = modules.flatMap(({ children }) =>
      Array.from(children.allTests(), (test) => test.result().state),
    );
    const count = (state) => states.filter((each) => each === state).length;
    const report = {
      workspace: path.relative(path.join(import.meta.dirname, "../.."), "."),
      durationMs: performance.now(),
      passed: count("passed"),
      failed: count("failed"),
      skipped: count("skipped"),
    };
    writeFileSync(path.join(folder, `${process.pid}.json`), JSON.stringify(report));
  },
};

export const reporters = folder ? ["dot", counts] : ["default"];
