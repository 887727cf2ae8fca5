import { readFileSync } from "node:fs";
import path from "node:path";

/** Gives a function for the fields that a package.json gains on npm, from GitHub Actions' variables. */
export function publishedFields({
  GITHUB_REPOSITORY: repository = "",
  GITHUB_SERVER_URL: server = "https://github.com",
}) {
  if (!/^[\w-]+\/[\w.-]+$/.test(repository)) {
    throw new Error(`GITHUB_REPOSITORY must be "owner/name", but is "${repository}"`);
  }
  return ({ folder, dir }) => ({
    // npm refuses a trusted publisher's package unless this names the workflow's own repository.
    repository: {
      type: "git",
      url: `git+${server}/${repository}.git`,
      directory: `packages/${folder}`,
    },
    // npm's site resolves links against the repository, where the tarball's `manual/` does not exist.
    readme: readFileSync(path.join(dir, "README.md"), "utf8"),
  });
}
