// Answers with prepared bytes, so that the client is what limits the rate. No body is ever sent to it.
import { createServer } from "node:net";

function response(status, type, value) {
  const body = JSON.stringify(value);
  const head = `HTTP/1.1 ${status}\r\ncontent-type: ${type}\r\ncontent-length: ${body.length}`;
  return Buffer.from(`${head}\r\n\r\n${body}`);
}

const found = response("200 OK", "application/json", {
  id: 7,
  customer: "c-1042",
  lines: [{ sku: "A-1", quantity: 2 }],
});
const missing = response("404 Not Found", "application/problem+json", {
  type: "about:blank",
  title: "Not Found",
  status: 404,
  detail: "No such order",
  code: "NotFound",
});

const server = createServer({ noDelay: true }, (socket) => {
  let received = "";
  socket.setEncoding("latin1").on("error", () => {});
  socket.on("data", (text) => {
    received += text;
    if (!received.endsWith("\r\n\r\n")) return;
    socket.write(received.startsWith("GET /orders/7 ") ? found : missing);
    received = "";
  });
});
server.listen(0, "127.0.0.1", () => process.send(`http://127.0.0.1:${server.address().port}`));
process.on("disconnect", () => process.exit());
