import fs from "node:fs";

import path from "node:path";
import { inject } from "vitest";

const home = path.resolve(import.meta.dirname, "..");

/** A tsconfig that finds both libraries. The oldest `lib` loads many times faster, and has chains. */
export function tsconfig(lib = "es5") {
  const paths = {
    "@turnout/core": [path.join(home, "../core/src/index.ts")],
    neverthrow: [path.join(home, "node_modules/neverthrow/dist/index.d.ts")],
    shop: [path.join(home, "test/fixtures/shop.ts")],
  };
  const options = { strict: true, target: "es2023", module: "preserve", jsx: "preserve" };
  return JSON.stringify({ compilerOptions: { ...options, lib: [lib], types: [], paths } });
}

/** Makes a project in a new folder. A file whose content is `undefined` is left out. */
export function workspace(files) {
  const root = fs.mkdtempSync(path.join(inject("scratch"), "project-"));
  const at = (name = ".") => path.join(root, name);
  const write = (name, content) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), content);
  };
  for (const [name, content] of Object.entries({ "tsconfig.json": tsconfig(), ...files })) {
    if (content !== undefined) write(name, content);
  }
  return {
    at,
    write,
    read: (name) => fs.readFileSync(at(name), "utf8"),
    bytes: (name) => fs.readFileSync(at(name)),
  };
}

export const PRELUDE = `import type { Result } from "neverthrow";
declare function load(id: string): Result<number, "Missing">;
`;

/** A small source file, whose mark is on line 4. */
export const MARKED = `${PRELUDE}
/** @resultFlow */
export const show = (id: string) => load(id).map(String);
`;

/** The faults of the `FlowError` that an action throws, as `file:line: message`. */
export function faultsOf(action) {
  try {
    action();
  } catch (error) {
    if (error.name !== "FlowError") throw error;
    return error.faults.map(
      ({ file, line, message }) => `${path.basename(file)}${line ? `:${line}` : ""}: ${message}`,
    );
  }
  throw new Error("Expected a FlowError");
}
