import { createWriteStream } from "node:fs";
import { basename, dirname } from "node:path";
import { pipeline } from "node:stream/promises";

const MAX_BYTES = 4e9;

async function save(stream, path) {
  const file = createWriteStream(path);
  await pipeline(stream, file);
  return file.bytesWritten;
}

async function routesOf(way, path) {
  const { ok } = await import("@turnout/core");
  const { defineContract, media } = await import("@turnout/endpoints");
  const { implement } = await import("@turnout/endpoints/server");
  const { z } = await import("zod");
  const Title = z.object({ title: z.string() });
  const [body, sizeOf] = {
    disk: [
      media.form(Title, { streamedFile: "file", maxBytes: MAX_BYTES }),
      ({ file }) => save(file.stream, path),
    ],
    memory: [
      media.form(Title.extend({ file: z.file() }), { maxBytes: 1e9, raw: false }),
      ({ file }) => file.size,
    ],
  }[way];
  const contract = defineContract({
    anonymous: true,
    endpoints: { add: { body, output: z.int() } },
  });
  return implement(contract, { handlers: { add: async (input) => ok(await sizeOf(input.body)) } });
}

async function onExpress(prepare) {
  const app = (await import("express")).default();
  await prepare(app);
  return new Promise((resolve) => {
    const server = app.listen(0, "127.0.0.1", () => resolve(server));
  });
}

async function onFastify(prepare) {
  const app = (await import("fastify")).default();
  await prepare(app);
  await app.listen({ port: 0, host: "127.0.0.1" });
  return app.server;
}

/**
 * Each takes a form with a title and a file, to `disk` at `path` or into `memory`, and answers with
 * the file's size. Each loads only its own libraries, since they count towards its memory.
 */
export const contenders = {
  "turnout on Fastify": (way, path) =>
    onFastify(async (app) =>
      (await import("@turnout/fastify")).mount(app, await routesOf(way, path)),
    ),

  "turnout on Express": (way, path) =>
    onExpress(async (app) =>
      (await import("@turnout/express")).mount(app, await routesOf(way, path)),
    ),

  "@fastify/multipart": (way, path) =>
    onFastify(async (app) => {
      await app.register(import("@fastify/multipart"), { limits: { fileSize: MAX_BYTES } });
      app.post("/", async (request) => {
        const part = await request.file();
        return way === "disk" ? save(part.file, path) : (await part.toBuffer()).length;
      });
    }),

  multer: (way, path) =>
    onExpress(async (app) => {
      const { default: multer } = await import("multer");
      const storage =
        way === "disk"
          ? multer.diskStorage({
              destination: dirname(path),
              filename: (_request, _file, done) => done(null, basename(path)),
            })
          : multer.memoryStorage();
      const parse = multer({ storage, limits: { fileSize: MAX_BYTES } }).single("file");
      app.post("/", parse, (request, response) => response.json(request.file.size));
    }),
};
