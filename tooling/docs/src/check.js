// Type-checks and runs the examples of the given Markdown pages, or of every page in the repository.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { linkPackages } from "@turnout/checks/workspace";
import { expectedOutput, extractExamples } from "./extract.js";
import { markdownFiles, root } from "./pages.js";
import { onFreePort } from "./ports.js";

const home = path.resolve(import.meta.dirname, "..");
const require = createRequire(import.meta.url);

async function writePage(page, folder) {
  const name = path.relative(root, page).replace(/\W/g, "_");
  const tests = [];
  for (const { line, code, runs } of extractExamples(readFileSync(page, "utf8"))) {
    const isTest = runs && /from "vitest"/.test(code) && /\b(test|it)\(/.test(code);
    const file = `${name}-${line}${isTest ? ".test" : ""}.ts`;
    writeFileSync(path.join(folder, file), `${await onFreePort(code)}\nexport {};\n`);
    if (!runs || isTest) continue;
    const expected = JSON.stringify(expectedOutput(code));
    tests.push(`test("line ${line}", async (context) => {
      ${code.includes("REDIS_URL") ? "await provideRedis(context);" : ""}
      await runExample(() => import("./${file}"), ${expected});
    });`);
  }
  if (tests.length === 0) return;
  const imports = `import { test } from "vitest";
    import { runExample } from "../../src/run-example.js";
    import { provideRedis } from "../../src/services.js";`;
  writeFileSync(path.join(folder, `${name}.test.js`), [imports, ...tests].join("\n"));
}

function succeeds(script, ...args) {
  const options = { cwd: home, stdio: "inherit" };
  return spawnSync(process.execPath, [script, ...args], options).status === 0;
}

const chosen = process.argv.slice(2).map((page) => path.resolve(page));
mkdirSync(path.join(home, ".scratch"), { recursive: true });
const folder = mkdtempSync(path.join(home, ".scratch", "examples-"));
try {
  linkPackages(folder);
  for (const page of chosen.length > 0 ? chosen : markdownFiles(root))
    await writePage(page, folder);
  const tsconfig = { extends: "../../tsconfig.examples.json", include: ["*.ts"] };
  writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify(tsconfig));

  const tsc = path.join(root, "tooling/build/src/tsc.js");
  const compiles = succeeds(tsc, "-p", folder, "--singleThreaded");
  const vitest = path.join(require.resolve("vitest/package.json"), "../vitest.mjs");
  const runs = succeeds(
    vitest,
    "run",
    "--config=vitest.examples.js",
    `--dir=${folder}`,
    "--passWithNoTests",
  );
  process.exitCode = compiles && runs ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true });
}
