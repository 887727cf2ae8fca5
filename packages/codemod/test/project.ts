import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import ts from "typescript";
import { afterAll } from "vitest";

const home = path.resolve(import.meta.dirname, "..");
const folders = [];
afterAll(() => folders.splice(0).forEach((dir) => fs.rmSync(dir, { recursive: true })));

export const OPTIONS = {
  strict: true,
  module: "nodenext",
  target: "es2022",
  lib: ["es2022", "esnext.disposable"],
  types: [],
  jsx: "preserve",
  skipLibCheck: true,
  verbatimModuleSyntax: true,
  noUnusedLocals: true,
};

// Far quicker to check against than Node's types or the DOM's.
const GLOBALS = `
  declare const console: { log(...values: unknown[]): void };
  declare function setTimeout(callback: () => void, ms: number): unknown;
  interface AbortSignal {}`;

/** A project outside the workspace, with these files, a neverthrow and the built core. An object is written as JSON. */
export function createProject(files, { neverthrow = "neverthrow", core = "@turnout/core" } = {}) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "codemod-")));
  folders.push(dir);
  const at = (name) => path.join(dir, name);
  const contents = {
    "package.json": { private: true, type: "module" },
    "tsconfig.json": { compilerOptions: OPTIONS },
    "globals.d.ts": GLOBALS,
    ...files,
  };
  for (const [name, content] of Object.entries(contents)) {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    const isRaw = typeof content === "string" || Buffer.isBuffer(content);
    fs.writeFileSync(at(name), isRaw ? content : JSON.stringify(content));
  }
  for (const [name, installed] of Object.entries({ neverthrow, "@turnout/core": core })) {
    if (!installed) continue;
    fs.mkdirSync(path.dirname(at(`node_modules/${name}`)), { recursive: true });
    fs.symlinkSync(
      fs.realpathSync(path.join(home, "node_modules", installed)),
      at(`node_modules/${name}`),
    );
  }

  const sources = Object.keys(files).filter((name) => /(?<!\.d)\.ts$/.test(name));
  return {
    dir,
    at,
    read: (name) => fs.readFileSync(at(name), "utf8"),
    typeErrors() {
      const { options } = ts.convertCompilerOptionsFromJson(OPTIONS, dir);
      const program = ts.createProgram([...sources, "globals.d.ts"].map(at), options);
      return ts.formatDiagnostics(
        ts.getPreEmitDiagnostics(program),
        ts.createCompilerHost(options),
      );
    },
    /** The lines that a module prints. */
    run(main) {
      for (const name of sources) {
        const options = { target: "es2022", module: "esnext", verbatimModuleSyntax: true };
        const output = at(`dist/${name.replace(/ts$/, "js")}`);
        fs.mkdirSync(path.dirname(output), { recursive: true });
        fs.writeFileSync(output, ts.transpile(this.read(name), options));
      }
      const script = at(`dist/${main.replace(/ts$/, "js")}`);
      return execFileSync(process.execPath, [script], { encoding: "utf8" }).trim().split("\n");
    },
  };
}
