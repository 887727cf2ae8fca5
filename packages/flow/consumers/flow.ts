/// <reference types="node" />
import { copyFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { NotFoundError, Result } from "@turnout/core";
import { drawFlows, toMarkdown } from "@turnout/flow";

/** @resultFlow */
export const offer = (left?: number) =>
  Result.fromNullable(left, new NotFoundError()).map((count) => `${count} left`);

// This program draws its own source, from a folder where that finds the same copy of core.
const file = join(dirname(process.argv[1] ?? ""), "drawn.ts");
copyFileSync("use.ts", file);

const flows = drawFlows([file]);
console.log(flows.map(({ title }) => title).join()); // => offer
console.log(toMarkdown(flows).includes("NotFound")); // => true
