import { createClient } from "@turnout/http";
import { compare } from "../../harness/index.js";

const BODY_BYTES = 115_000;
const CALLS = 20;

/** Times a failure whose body echoes the query, from a fetch that answers at once. */
function failureWith(count) {
  const query = { id: Array.from({ length: count }, (_, index) => `item-${index}`) };
  const errors = [];
  for (let bytes = 0; bytes < BODY_BYTES; bytes += JSON.stringify(errors.at(-1)).length + 1) {
    errors.push({ field: "id", message: `There is no id=${query.id[errors.length % count]}` });
  }
  const body = JSON.stringify({ errors });
  const fetch = async () => new Response(body, { status: 400 });
  const api = createClient({ baseUrl: "http://127.0.0.1", fetch });

  return async () => {
    const start = performance.now();
    for (let call = 0; call < CALLS; call++) {
      const { message } = await api.get("/items", { query }).unwrapErr();
      if (!message.includes("id=[redacted]")) throw new Error("The query was not redacted");
    }
    return (performance.now() - start) / CALLS;
  };
}

export function compareRedaction() {
  return compare({
    title: "Reading and redacting a failure of 115 kB",
    unit: "ms",
    turns: 2,
    contenders: Object.fromEntries(
      [5, 50, 500].map((count) => [
        `${count} query values`,
        () => ({ measure: failureWith(count) }),
      ]),
    ),
  });
}
