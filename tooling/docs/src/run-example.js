import { format } from "node:util";
import { expect, vi } from "vitest";

const squeeze = (text) => text.replace(/\s+/g, " ").trim();

/** Runs an example, and checks that it prints what its comments say, in that order. */
export async function runExample(load, expected) {
  const printed = [];
  const log = vi.spyOn(console, "log").mockImplementation((...args) => {
    printed.push(squeeze(format(...args)));
  });
  try {
    await load();
  } finally {
    log.mockRestore();
  }

  let rest = printed;
  for (const line of expected.map(squeeze)) {
    expect(rest).toContain(line);
    rest = rest.slice(rest.indexOf(line) + 1);
  }
}
