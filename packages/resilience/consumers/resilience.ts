import { err, NotFoundError, ok, UnavailableError } from "@turnout/core";
import { circuitBreaker, pipeline, retry, timeout } from "@turnout/resilience";
import { redisPolicies } from "@turnout/resilience/redis";

const policy = pipeline(retry({ backoff: { delayMs: 1 } }), circuitBreaker(), timeout(60_000));

// No Redis client is a peer. With one that cannot connect, the policies decide locally.
let commands = 0;
const refuse = () => Promise.reject(new Error(`Refused command ${++commands}`));
const shared = redisPolicies({ evalsha: refuse, eval: refuse });
const logins = shared.rateLimit({ name: "logins", limit: 1, windowMs: 3_600_000 });

async function main() {
  const transient = await policy.run(({ attempt }) =>
    attempt < 2 ? err(new UnavailableError()) : ok(attempt),
  );
  console.log(transient.unwrap()); // => 2
  const lasting = await policy.run(({ attempt }) => err(new NotFoundError(`Attempt ${attempt}`)));
  console.log(lasting.unwrapErr().message); // => Attempt 1

  console.log((await logins.run(() => ok())).ok, commands > 0); // => true true
  console.log((await logins.run(() => ok())).unwrapErr().kind); // => rate-limited
}
void main();
