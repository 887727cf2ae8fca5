import { err, NotFoundError } from "@turnout/core";
import { logResult } from "@turnout/pino";
import { pino } from "pino";

const logger = pino(
  {},
  {
    write(line) {
      const { level, error } = JSON.parse(line);
      console.log(level, error.code, error.kind, error.context.id); // => 40 NotFound not-found 7
    },
  },
);

const missing = new NotFoundError("No such user", { context: { id: 7 } });
console.log(err(missing).finally(logResult(logger, "users.find")).ok); // => false
