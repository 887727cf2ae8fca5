import { run } from "./run.js";

// A reader such as `head` may close the pipe before it has everything.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = run(process.argv.slice(2), process);
