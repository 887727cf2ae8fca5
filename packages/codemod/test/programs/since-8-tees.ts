import { err, errAsync, fromSafePromise, ok, okAsync, type Result } from "neverthrow";
import { after, show } from "./show.js";

const one: Result<number, string> = ok(1);
const audit = (what: unknown): Result<void, string> => (console.log("audit", what), err("full"));
const mail = (what: unknown) => fromSafePromise(after(2)).andThen(() => audit(what));
const post = async (what: unknown) => await mail(what);

show(
  "logs",
  one.andTee((value) => console.log(value)),
);
show("logs an error", err("a").orTee(console.log));

// A tee ignores the failure of its callback, and on an async result waits for it.
show("by name", one.andTee(audit));
show(
  "inline",
  one.andTee((value) => (value > 0 ? audit(value) : ok())),
);
show("waits by name", await okAsync(2).andTee(mail));
show("waits for a promise", await errAsync("b").orTee(post));
show(
  "waits in a block",
  await okAsync(3).andTee(async (value) => {
    if (value > 3) return audit(value);
    return mail(value);
  }),
);
show(
  "waits for either kind",
  await okAsync(4).andTee((value) => (value > 4 ? audit(value) : mail(value))),
);
show(
  "waits, if there is work",
  await okAsync(5).andTee((value) => (value > 4 ? mail(value) : undefined)),
);
show(
  "does not wait",
  one.andTee(async (value) => console.log(await after(1), value.toFixed(1))),
);
await after(20);
