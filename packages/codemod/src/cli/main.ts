import { run } from "./run.js";

// A diff is often piped to a pager, which may be closed half-way.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = run(process.argv.slice(2), process);
