import path from "node:path";
import { expect, test } from "vitest";
import { readApi } from "../src/api-report.js";
import { readPackages } from "../src/workspace.js";

// After a change that only adds to the API, `pnpm api` rewrites the reports.
test.each(readPackages())(
  "$name has the API in its report, documented and without `any`",
  async (pkg) => {
    const { report, undocumented, usesAny } = readApi(pkg);
    expect.soft(undocumented).toEqual([]);
    expect.soft(usesAny).toEqual([]);
    await expect(report).toMatchFileSnapshot(path.join(pkg.dir, "api.txt"));
  },
);
