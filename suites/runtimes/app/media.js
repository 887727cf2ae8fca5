import { ConflictError, err, ok } from "@turnout/core";
import { defineContract, media } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { z } from "zod";

const query = z.object({ name: z.string() });
const Title = z.object({ title: z.string() });
const maxBytes = 2_000_000;
const output = z.unknown();

const contract = defineContract({
  prefix: "/media",
  anonymous: true,
  endpoints: {
    getClosed: { path: "/closed", output },
    getRows: { path: "/rows", query, output: media.stream() },
    getEvents: { path: "/events", query, output: media.events(z.string(), { keepAliveMs: 200 }) },
    getFile: { path: "/file", query, output: media.stream() },
    getBlob: { path: "/blob", output: media.bytes() },
    addForm: {
      path: "/form",
      body: media.form(Title.extend({ file: z.file() }), { maxBytes, raw: false }),
      output,
    },
    addStreamed: {
      path: "/streamed",
      body: media.form(Title, { streamedFile: "file", maxBytes }),
      output,
    },
  },
});

/** The names of the streams that have been cleaned up. */
const closed = [];
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

async function* rows(name, signal, row) {
  try {
    do yield row;
    while (name === "flows" && !(await sleep(10)));
    if (name === "fails") throw new Error("The rows broke off");
    // A real wait has a timer or a socket behind it. workerd ends a request that has neither.
    const timer = setTimeout(() => {}, 60_000);
    if (!signal.aborted) await new Promise((resolve) => signal.addEventListener("abort", resolve));
    clearTimeout(timer);
  } finally {
    // Giving back a connection takes time too.
    await sleep(10);
    closed.push(name);
  }
}

const refusing = async ({ input }, next) => {
  const outcome = await next();
  return input.query.name === "refused" ? err(new ConflictError()) : outcome;
};

export const mediaRoutes = implement(contract, {
  overrides: { getFile: { filters: [refusing] } },
  handlers: {
    getClosed: () => ok(closed),
    getRows: ({ query: { name }, signal }) => ok(rows(name, signal, "row")),
    getEvents: ({ query: { name }, signal }) => ok(rows(name, signal, { data: "row" })),
    getFile: ({ query: { name } }) =>
      ok(new ReadableStream({ cancel: () => void closed.push(name) })),
    getBlob: () => ok(new Blob(["0123456789"])),
    addForm: ({ body: { title, file } }) => ok([title, file.name, file.size]),
    async addStreamed({ body: { title, file } }) {
      let size = 0;
      for await (const chunk of file.stream) size += chunk.length;
      return ok([title, file.name, size]);
    },
  },
});
