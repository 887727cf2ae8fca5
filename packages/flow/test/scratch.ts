import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** One temporary folder for the whole run, removed at its end. */
export default function setup({ provide }) {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "turnout-flow-")));
  provide("scratch", scratch);
  return () => fs.rmSync(scratch, { recursive: true });
}
