// Publishes each package whose version is not on npm yet. With --dry-run, it does all but the upload.
import { parseArgs } from "node:util";
import { createScratch } from "@turnout/checks/scratch";
import { readPackages, root } from "@turnout/checks/workspace";
import { execa } from "execa";
import { pack } from "./pack.js";
import { publishedFields } from "./published-fields.js";
import { shell } from "./shell.js";

const { values } = parseArgs({
  options: { "dry-run": { type: "boolean" }, registry: { type: "string" } },
});
const registry = values.registry ? ["--registry", values.registry] : [];
const flags = [...registry, ...(values["dry-run"] ? ["--dry-run"] : [])];
const fieldsOf = publishedFields(process.env);

async function isPublished({ name, manifest }) {
  try {
    const args = ["view", `${name}@${manifest.version}`, "version", ...registry];
    return (await shell("npm", args, root)).length > 0;
  } catch (error) {
    if (error.stderr?.includes("E404")) return false;
    throw error;
  }
}

// Core goes first, since the others need it.
const packages = readPackages().sort((a, b) => (b.folder === "core") - (a.folder === "core"));
const { dir, remove } = createScratch();
try {
  const tarballs = await pack(dir, fieldsOf);
  for (const pkg of packages) {
    if (await isPublished(pkg)) continue;
    // In GitHub Actions, npm trades the job's identity for a short-lived token, and adds provenance.
    await execa("npm", ["publish", tarballs[pkg.name], ...flags], { cwd: dir, stdio: "inherit" });
  }
} finally {
  remove();
}

// changesets/action pushes the tags that this prints, and makes a GitHub release of each.
if (!values["dry-run"]) await execa("changeset", ["tag"], { preferLocal: true, stdio: "inherit" });
