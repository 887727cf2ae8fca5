import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { linkPackages } from "@turnout/checks/workspace";
import { wholeManual, writeFiles } from "@turnout/docs/src/offline.js";
import { writeApiReference } from "./api-reference.js";
import { EXAMPLES, STAGE } from "./folders.js";
import { pages, stagePage } from "./pages.js";

/** Lays out a VitePress project from the repository as it stands. */
export async function stage() {
  for (const folder of [STAGE, EXAMPLES]) rmSync(folder, { recursive: true, force: true });
  linkPackages(EXAMPLES);
  for (const page of pages) stagePage(page, STAGE);
  writeFiles(path.join(STAGE, "public"), wholeManual());
  await writeApiReference(path.join(STAGE, "api"));

  const settings = path.join(STAGE, ".vitepress");
  mkdirSync(settings);
  cpSync(path.join(import.meta.dirname, "../theme"), path.join(settings, "theme"), {
    recursive: true,
  });
  const config = JSON.stringify(import.meta.resolve("./config.js"));
  // Imported at run time, since VitePress would bundle a static import and lose each file's place.
  writeFileSync(
    path.join(settings, "config.js"),
    `export default (await import(String(${config}))).default;`,
  );
}
