import https from "node:https";
import { generate } from "selfsigned";
import { listen } from "./servers.js";

/** A new self-signed certificate for one IP address. */
export async function createCertificate(ip = "127.0.0.1") {
  const { cert, private: key } = await generate([{ name: "commonName", value: "Turnout test" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames: [{ type: 7, ip }] }],
  });
  return { cert, key };
}

export async function serveTls(options) {
  const server = https.createServer(options, (_request, response) => response.end('"secure"'));
  return { url: `https://127.0.0.1:${await listen(server)}` };
}
