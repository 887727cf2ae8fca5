import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { createScratch } from "@turnout/checks/scratch";
import { readPackages, root } from "@turnout/checks/workspace";
import { execa } from "execa";
import { expect, onTestFinished, test } from "vitest";
import { pack, unpack } from "../src/pack.js";
import { publishedFields } from "../src/published-fields.js";

const GITHUB_REPOSITORY = "example/turnout";

/** A registry on loopback that has only these packages, and notes the method of each request. */
async function registryWith(packages) {
  const methods = new Set();
  const server = createServer(({ method, url }, response) => {
    methods.add(method);
    const found = packages.find(({ name }) => decodeURIComponent(url) === `/${name}`);
    if (!found) return response.writeHead(404).end("{}");
    const { name, version } = found.manifest;
    const versions = { [version]: { name, version } };
    response.end(JSON.stringify({ name, versions, "dist-tags": { latest: version } }));
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  return { url: `http://127.0.0.1:${server.address().port}/`, methods };
}

test("a dry run offers the versions that the registry lacks, core first, and uploads nothing", async () => {
  const isNew = ({ folder }) => ["chai", "core"].includes(folder);
  const registry = await registryWith(readPackages().filter((pkg) => !isNew(pkg)));
  const { stdout } = await execa(
    process.execPath,
    ["tooling/packaging/src/release.js", "--dry-run", "--registry", registry.url],
    // Under `npm run -s`, npm would inherit the silence and print nothing.
    { cwd: root, env: { GITHUB_REPOSITORY, npm_config_loglevel: "notice" } },
  );
  expect(stdout.match(/(?<=^\+ )@turnout\/\w+/gm)).toEqual(["@turnout/core", "@turnout/chai"]);
  expect([...registry.methods]).toEqual(["GET"]);
});

test("a released tarball names the workflow's repository", async () => {
  const { dir, remove } = createScratch();
  onTestFinished(remove);
  const tarballs = await pack(dir, publishedFields({ GITHUB_REPOSITORY }));
  const folder = await unpack(tarballs["@turnout/pino"], dir);
  const { repository, readme } = JSON.parse(readFileSync(path.join(folder, "package.json")));
  expect(repository).toEqual({
    type: "git",
    url: "git+https://github.com/example/turnout.git",
    directory: "packages/pino",
  });
  expect(readme).toContain("](../../docs/install.md)");
});

test.each([undefined, "https://github.com/example/turnout"])(
  "a release is refused when GITHUB_REPOSITORY is %s",
  (value) => {
    expect(() => publishedFields({ GITHUB_REPOSITORY: value })).toThrow('must be "owner/name"');
  },
);
