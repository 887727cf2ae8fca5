import { once } from "node:events";
import { createServer, request, type IncomingMessage, type ServerResponse } from "node:http";
import path from "node:path";
import { pipeline } from "node:stream";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { Shop } from "./shop.js";

const PAGE = fileURLToPath(new URL("../page", import.meta.url));
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
};

/** Serves the page, and passes its two calls on to the services, so that it needs no CORS. */
export async function startStorefront(
  shop: Pick<Shop, "ordersUrl" | "inventoryUrl">,
): Promise<{ url: string; close(): Promise<void> }> {
  const files = await bundlePage();
  const services = new Map([
    ["/api/stock", `${shop.inventoryUrl}/stock`],
    ["/api/orders", `${shop.ordersUrl}/orders`],
  ]);

  const server = createServer((req, res) => {
    const [pathname = "/"] = req.url?.split("?") ?? [];
    const service = services.get(pathname);
    if (service) return forward(req, res, service);
    const name = pathname.slice(1) || "index.html";
    const file = files.get(name);
    if (file) res.setHeader("content-type", TYPES[path.extname(name)] ?? "text/plain");
    res.writeHead(file ? 200 : 404).end(file);
  });

  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = server.address();
  return {
    url: `http://127.0.0.1:${typeof address === "object" ? address?.port : address}`,
    close: async () => void (await once(server.close(), "close")),
  };
}

async function bundlePage(): Promise<Map<string, Uint8Array>> {
  const { outputFiles } = await build({
    absWorkingDir: PAGE,
    entryPoints: ["index.html", "style.css", "main.tsx"],
    loader: { ".html": "copy" },
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    outdir: "bundle",
    write: false,
  });
  return new Map(outputFiles.map((file) => [path.basename(file.path), file.contents]));
}

function forward(req: IncomingMessage, res: ServerResponse, url: string): void {
  const onward = request(url, { method: req.method, headers: req.headers }, (reply) => {
    pipeline(reply, res.writeHead(reply.statusCode ?? 502, reply.headers), () => {});
  });
  onward.on("error", () => (res.headersSent ? res.destroy() : res.writeHead(502).end()));
  req.on("error", () => onward.destroy()).pipe(onward);
}
