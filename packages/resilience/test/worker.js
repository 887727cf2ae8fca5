// One process of a service, on the built package. It does what its parent asks and answers.
import { err, ok, UnavailableError } from "@turnout/core";
import { redisPolicies } from "@turnout/resilience/redis";

const [library, port, skewMs] = process.argv.slice(2);
const address = { host: "127.0.0.1", port: Number(port) };
const client =
  library === "redis"
    ? await (await import("redis")).createClient({ socket: address }).connect()
    : new (await import("ioredis")).Redis(address);
const shared = redisPolicies(client, { timeoutMs: 25_000, whenDown: "refuse" });

// Each process is wrong about the time in its own way.
for (const clock of [Date, performance]) {
  const now = clock.now.bind(clock);
  clock.now = () => now() + Number(skewMs);
}

const OPERATIONS = {
  succeed: () => ok(process.pid),
  fail: () => err(new UnavailableError("The warehouse is down")),
  hang: () => new Promise(() => {}),
};

function run({ kind, options, operation }) {
  if (kind === "memoize") return shared.memoize(OPERATIONS[operation], options)().unwrap();
  return new Promise((resolve) => {
    shared[kind](options)
      .run(() => {
        if (operation === "hang") resolve("called");
        return OPERATIONS[operation]();
      })
      .then(({ error }) =>
        resolve(error?.cause ? `${error.code}: ${error.cause.message}` : (error?.code ?? "called")),
      );
  });
}

process.on("message", async (request) => {
  process.send(await Promise.all(Array.from({ length: request.times }, () => run(request))));
});
process.on("disconnect", () => process.exit());
process.send("ready");
