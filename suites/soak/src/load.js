import { connect } from "node:net";
import autocannon from "autocannon";

const CONNECTIONS = 16;
const headers = { "content-type": "application/json" };

/** Places orders, and hangs up on a tenth as many, until `stop` is called or `maxMs` have passed. */
export function startLoad(orders, ledger, { requestsPerSecond, maxMs }) {
  let turn = 0;
  const cannon = autocannon({
    url: `${orders.url}/orders`,
    connections: CONNECTIONS,
    overallRate: requestsPerSecond,
    duration: Math.ceil(maxMs / 1000),
    timeout: 30,
    requests: [
      {
        method: "POST",
        headers,
        setupRequest(request, context) {
          const order = ledger.nextOrder(turn++);
          context.id = order.id;
          return { ...request, body: JSON.stringify(order) };
        },
        onResponse: (status, body, { id }, responseHeaders) =>
          ledger.record(id, status, new Headers(responseHeaders).get("content-type"), body),
      },
    ],
  });

  let hangUps = 0;
  const hangingUp = setInterval(
    () => hangUp(orders.port, ledger.nextOrder(turn++), hangUps++ % 20),
    10_000 / requestsPerSecond,
  );
  const finished = Promise.resolve(cannon).finally(() => clearInterval(hangingUp));

  return async function stop() {
    cannon.stop();
    const { errors } = await finished;
    if (errors > 0) ledger.violations.push(`${errors} requests got no answer`);
    return hangUps;
  };
}

/** At 0 ms it leaves in the middle of the body. */
function hangUp(port, order, afterMs) {
  const body = JSON.stringify(order);
  const head = `POST /orders HTTP/1.1\r\nhost: shop\r\ncontent-type: application/json\r\ncontent-length: ${body.length}\r\n\r\n`;
  const socket = connect(port, "127.0.0.1").on("error", () => {});
  socket.write(head + (afterMs === 0 ? body.slice(0, 9) : body), () =>
    setTimeout(() => socket.destroy(), afterMs),
  );
}

export async function place(orders, ledger, order) {
  const response = await fetch(`${orders.url}/orders`, {
    method: "POST",
    headers: { ...headers, connection: "close" },
    body: JSON.stringify(order),
  });
  ledger.record(
    order.id,
    response.status,
    response.headers.get("content-type"),
    await response.text(),
  );
}
