import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { compare, settings, startProcess } from "../../harness/index.js";
import { contenders } from "./contenders.js";

const MEGABYTE = randomBytes(1e6);
const BOUNDARY = "----WebKitFormBoundary7MA4YWxkTrZu0gW";
const part = (parameters) =>
  `--${BOUNDARY}\r\nContent-Disposition: form-data; ${parameters}\r\n\r\n`;
const OPENING = `${part('name="title"')}A film\r\n${part('name="file"; filename="film.mp4"')}`;
const CLOSING = `\r\n--${BOUNDARY}--\r\n`;

const WAYS = {
  disk: { label: "streamed to disk", largeMb: 2000 },
  memory: { label: "held in memory", largeMb: 200 },
};

export default async function uploads() {
  for (const [way, { label, largeMb }] of Object.entries(WAYS)) {
    const starters = Object.keys(contenders).map((name) => [name, () => startTiming(name, way)]);
    await compare({
      title: `Rate of a 50 MB form, ${label}`,
      unit: "MB/s",
      contenders: Object.fromEntries(starters),
      turns: 4,
    });
    await printMemory(`Memory for a ${largeMb} MB form, ${label}`, way, largeMb);
  }
}

async function startTiming(name, way) {
  const { send, stop } = await start(name, way);
  async function measure() {
    const began = performance.now();
    await send(50);
    return 50_000 / (performance.now() - began);
  }
  return { measure, stop };
}

async function printMemory(title, way, megabytes) {
  if (!title.includes(settings.only)) return;
  console.log(`\n### ${title}\n\n| | idle, MB | peak, MB | longest stall, ms |\n|---|--:|--:|--:|`);
  for (const name of Object.keys(contenders)) {
    const { send, measure, stop, idleMb } = await start(name, way);
    try {
      await send(megabytes);
      const { peakMb, stallMs } = await measure();
      console.log(`| ${[name, ...[idleMb, peakMb, stallMs].map(Math.round)].join(" | ")} |`);
    } finally {
      await stop();
    }
  }
}

async function start(name, way) {
  const folder = await mkdtemp(join(tmpdir(), "turnout-uploads-"));
  const args = [name, way, join(folder, "upload")];
  const { message, measure, stop } = await startProcess(
    new URL("server.js", import.meta.url),
    args,
  );
  return {
    idleMb: message.idleMb,
    measure,
    send: (megabytes) => upload(name, message.port, megabytes),
    stop: () => stop().then(() => rm(folder, { recursive: true })),
  };
}

async function upload(name, port, megabytes) {
  const size = megabytes * MEGABYTE.length;
  const headers = {
    "content-type": `multipart/form-data; boundary=${BOUNDARY}`,
    "content-length": OPENING.length + size + CLOSING.length,
  };
  const sending = request({ host: "127.0.0.1", port, method: "POST", headers });
  const chunks = [OPENING, ...Array(megabytes).fill(MEGABYTE), CLOSING];
  const [[response]] = await Promise.all([once(sending, "response"), pipeline(chunks, sending)]);
  const answer = await text(response);
  if (answer !== String(size)) throw new Error(`${name} took ${size} bytes, and said ${answer}`);
}
