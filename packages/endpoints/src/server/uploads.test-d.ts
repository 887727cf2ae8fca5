import { ok } from "@turnout/core";
import type { InputOf } from "@turnout/core/schema";
import { defineContract, media, type StreamedFile } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { expectTypeOf } from "vitest";
import { z } from "zod";

const Title = z.object({ title: z.string() });
const video = media.form(Title, { streamedFile: "video", maxBytes: 5e9 });

implement(
  defineContract({
    anonymous: true,
    endpoints: {
      addVideo: { path: "/video", body: video },
      addTitle: { path: "/title", body: media.form(Title, { maxBytes: 100 }) },
      addRaw: { body: media.stream("video/*", { maxBytes: 5e9 }) },
    },
  }),
  {
    handlers: {
      addVideo({ body }) {
        expectTypeOf(body.video).toEqualTypeOf<StreamedFile>();
        expectTypeOf(body.title).toEqualTypeOf<string>();
        return ok();
      },
      addTitle({ body }) {
        expectTypeOf(body).toEqualTypeOf<{ title: string }>();
        return ok();
      },
      addRaw({ body }) {
        expectTypeOf(body).toEqualTypeOf<ReadableStream<Uint8Array>>();
        return ok();
      },
    },
  },
);

expectTypeOf<InputOf<typeof video>["video"]>().toEqualTypeOf<Blob>();
