import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { markdownFiles, root } from "./pages.js";
import { longLines } from "./width.js";

// `pnpm format` mends most of these.
test("no example has a line that is too long for the site", () => {
  const tooLong = [...markdownFiles(root)].flatMap((file) =>
    longLines(readFileSync(file, "utf8")).map((line) => `${path.relative(root, file)}:${line}`),
  );
  expect(tooLong).toEqual([]);
});
