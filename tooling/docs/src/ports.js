import { once } from "node:events";
import { createServer } from "node:net";

export const HOST = "127.0.0.1";

export async function freePort() {
  const listener = createServer().listen(0, HOST);
  await once(listener, "listening");
  const { port } = listener.address();
  await once(listener.close(), "close");
  return port;
}

/** Examples say port 3000, as a reader would. It may be taken where they are tested. */
export async function onFreePort(code) {
  if (!code.includes(".listen(3000)")) return code;
  const port = await freePort();
  return code
    .replaceAll(".listen(3000)", `.listen(${port}, "${HOST}")`)
    .replaceAll("localhost:3000", `${HOST}:${port}`);
}
