import { freePort, HOST } from "../../../packages/resilience/test/servers.js";

/** Examples say port 3000, as a reader would. It may be taken where they are tested. */
export async function onFreePort(code) {
  if (!code.includes(".listen(3000)")) return code;
  const port = await freePort();
  return code
    .replaceAll(".listen(3000)", `.listen(${port}, "${HOST}")`)
    .replaceAll("localhost:3000", `${HOST}:${port}`);
}
